// mirror, against a server that each test starts on the loopback address.
#include "cli/shell.hpp"

namespace starframe::cli {
namespace {

// `imports NAME...` writes edit.ofn, which imports these paths of the server. In what is printed, BASE stands
// for its address, and the names of copies lack their hashes.
std::string withServer(const std::string& commands) {
  const Shell shell;
  shell.write("script", R"sh(
imports() { { echo 'Ontology('; for name; do echo "Import(<$BASE/$name>)"; done; echo ')'; } > edit.ofn; }
{ )sh" + commands + R"sh(
} 2>&1 | sed -E "s|$BASE|BASE|g; s/-[0-9a-f]{16}//g"
)sh");
  const Shell::Outcome outcome =
      shell.run("python3 '" STARFRAME_SOURCE_DIR "/tests/cli/import_server.py' script");
  return outcome.out + outcome.err;
}

TEST(Mirror, FollowsImportsRedirectsAndNegotiationAndResumes) {
  EXPECT_EQ(withServer(R"(imports a.owl
    starframe check edit.ofn 2>&1 | grep 'starframe mirror'
    starframe mirror edit.ofn -d imports 2>/dev/null
    starframe entails edit.ofn --catalog imports/catalog-v001.xml --strict --axiom 'A SubClassOf D'
    grep -o 'id="[^"]*"' imports/catalog-v001.xml | uniq
    cp imports/catalog-v001.xml before; rm requests imports/c-*
    starframe mirror edit.ofn -d imports 2>/dev/null | cut -d' ' -f1,2; grep -c a.owl requests
    cmp before imports/catalog-v001.xml)"),
            R"(  starframe mirror edit.ofn -d imports
downloaded BASE/a.owl imports/a.owl
downloaded BASE/b# imports/b.owl
downloaded BASE/v2/c.ofn imports/c.ofn
catalog imports/catalog-v001.xml
entailed
id="Downloaded from BASE/a.owl"
id="Downloaded from BASE/b via BASE/v2/b"
id="Downloaded from BASE/v2/c.ofn"
present BASE/a.owl
downloaded BASE/b#
downloaded BASE/v2/c.ofn
catalog imports/catalog-v001.xml
0
)");
}

TEST(Mirror, TakesAUrlAndHonoursTheProxy) {
  EXPECT_EQ(
      withServer(
          R"(http_proxy=$BASE starframe mirror $BASE/escape.ttl -d . --format json | grep '"state"\|"path"'
    cat requests)"),
      "starframe: fetching BASE/escape.ttl\n      \"state\": \"downloaded\",\n      \"path\": "
      "\"./escape.ttl\",\nBASE/escape.ttl\n");
}

TEST(Mirror, AFailureNamesItsUrlAndLeavesNoFile) {
  const std::string said =
      withServer(R"(echo 'Ontology()' > secret.ofn; imports gone page cut loop local large nosy
    starframe mirror edit.ofn -d m --max-size 1 >/dev/null; echo "status $?"; ls -A m | xargs; grep -c '<uri' m/catalog-v001.xml)");
  for (const char* part :
       {"<BASE/gone>: The requested URL returned error: 404", "<BASE/page>: BASE/page:1:1: ", "<BASE/cut>: ",
        "<BASE/loop>: Maximum (10) redirects", "<BASE/local>: it redirects to something other than http",
        "<BASE/large>: it is larger than the limit of 1 MB", "secret.ofn>: only http and https are fetched",
        "status 2\ncatalog-v001.xml nosy.owl\n1\n"})
    EXPECT_PRED_FORMAT2(testing::IsSubstring, part, said);
}

TEST(Mirror, StopsAtTheTimeout) {
  EXPECT_TRUE(withServer("imports slow; starframe mirror edit.ofn -d m --timeout 0.3; echo $?; ls -A m")
                  .ends_with("\n3\ncatalog-v001.xml\n"));
}

TEST(Mirror, WritesOnlyInItsFolderAndKeepsTheRowsThatAreThere) {
  EXPECT_EQ(withServer(R"(imports '../../escape.owl' '%2e%2e%2fescape' 'x?a=../escape&b=1' mine
    mkdir -p top/m; echo 'Ontology()' > top/m/mine.ofn
    echo "<catalog><!-- kept --><uri name='$BASE/mine' uri='mine.ofn'/></catalog>" > top/m/catalog-v001.xml
    starframe mirror edit.ofn -d top/m >/dev/null 2>&1; ls top; LC_ALL=C ls top/m | xargs
    grep -c mine requests; grep -c kept top/m/catalog-v001.xml
    starframe check edit.ofn --catalog top/m/catalog-v001.xml 2>/dev/null)"),
            "m\n_2e_2e_2fescape.owl catalog-v001.xml escape.owl mine.ofn x.owl\n0\n1\nconsistent\n");
}

TEST(Mirror, NoOtherCommandLoadsLibcurl) {
  EXPECT_EQ(withServer("imports a.owl; LD_DEBUG=files starframe check edit.ofn 2>&1 | grep -c libcurl; ls "
                       "requests 2>/dev/null\n"
                       "LD_DEBUG=files starframe mirror edit.ofn -d m 2>&1 | grep -q libcurl && echo loaded"),
            "0\nloaded\n");
}

TEST(Convert, TheExtensionsOfOboChooseTheSyntax) {
  const Shell shell;
  EXPECT_EQ(shell
                .run("starframe convert examples/eva.ofn -o e.obo; starframe convert e.obo -o e.json; head "
                     "-qn 1 e.obo e.json")
                .out,
            "format-version: 1.4\n{\n");
}

}  // namespace
}  // namespace starframe::cli
