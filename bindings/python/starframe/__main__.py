"""python -m starframe: the commands that need Python. The program starframe has the others."""

import argparse
import sys

from starframe._sparql import command


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m starframe", description=__doc__)
    commands = parser.add_subparsers(required=True, dest="command")
    command.add_arguments(
        commands.add_parser("sparql", help="answer a SPARQL query under the OWL 2 Direct Semantics")
    )
    return command.run(parser.parse_args())


if __name__ == "__main__":
    sys.exit(main())
