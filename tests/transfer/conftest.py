import pytest

from metal.cli._main import main


@pytest.fixture
def rewrite(tmp_path, capsys):
    """Runs `metal lexicon rewrite` on texts. Returns the output, or with `status` or --trace what goes to stderr."""

    def run(rules, terms, *options, name="rules.pl", status=0):
        (tmp_path / name).write_text(rules, "utf-8")
        (tmp_path / "terms").write_text(terms, "utf-8")
        arguments = ["lexicon", "rewrite", tmp_path / name, tmp_path / "terms", *options]
        found = main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        assert found == status, err
        return err.replace(f"{tmp_path}/", "") if status or "--trace" in options else out.strip()

    return run
