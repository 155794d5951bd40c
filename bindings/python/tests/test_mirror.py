import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

import starframe


def test_mirror(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    site, folder, edit = tmp_path / "site", tmp_path / "imports", tmp_path / "edit.ofn"
    site.mkdir()
    (site / "a.ofn").write_text("Ontology(ClassAssertion(owl:Nothing <urn:a>))")
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=site)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/a.ofn"
        edit.write_text(f"Ontology(Import(<{url}>))")
        assert starframe.mirror(edit, folder=folder)[url].parent == folder
        with pytest.raises(starframe.InputError, match=r"a\.ofn\.gone"):
            starframe.mirror(url + ".gone", folder=folder)
        server.shutdown()
    assert not starframe.Reasoner(
        starframe.load(edit, catalogs=[folder / "catalog-v001.xml"])
    ).is_consistent()
