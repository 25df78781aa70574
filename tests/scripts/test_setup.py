import importlib
import subprocess
from pathlib import Path

import pytest


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parents[2] / "scripts")
    return importlib.import_module


@pytest.fixture
def environment(script):
    return script("environment")


@pytest.fixture
def commands(monkeypatch, environment):
    """Stands in for pip and the package manager."""
    ran = []
    monkeypatch.setattr(environment, "_succeeds", lambda command, **_: not ran.append(command))
    return ran


@pytest.fixture
def clone(tmp_path, environment):
    python = environment.tool("python", tmp_path)
    python.parent.mkdir(parents=True)
    for path in (python, tmp_path / "pyproject.toml", tmp_path / "constraints.txt"):
        path.touch()
    return tmp_path


def test_packages_are_installed_only_when_something_changed(environment, commands, clone):
    done = [environment.install_packages(clone, dev=dev) for dev in (False, False, True, True, False)]
    assert done == [True, False, True, False, False]
    assert commands[-1][-4:] == ["-c", "constraints.txt", "-e", ".[dev]"]
    (clone / "constraints.txt").write_text("reportlab==5")
    assert environment.install_packages(clone, dev=False)


def test_a_failed_install_stops_and_is_tried_again(environment, clone, monkeypatch):
    monkeypatch.setattr(environment, "_succeeds", lambda command, **_: "install" not in command)
    for _ in range(2):
        with pytest.raises(SystemExit, match="Could not install"):
            environment.install_packages(clone, dev=False)


@pytest.mark.parametrize("prefix", [[], ["sudo", "-n"], None])
def test_libraries_are_installed_where_allowed_and_else_named(
    environment, commands, monkeypatch, capsys, prefix
):
    install = ["apt-get", "install", "libegl1"]
    monkeypatch.setattr(environment, "_as_root", lambda: prefix)
    monkeypatch.setattr(environment, "_missing", lambda _: ([], "") if commands else (install, "no libEGL"))
    environment.install_libraries("core")
    assert ("no libEGL" in capsys.readouterr().err) == (prefix is None)
    if prefix is None:
        assert commands == []
    else:
        assert commands[-1] == [*prefix, "env", "DEBIAN_FRONTEND=noninteractive", *install]


def test_the_postgresql_that_is_named_comes_before_the_newest_and_that_before_the_path(
    script, tmp_path, monkeypatch
):
    def installed(folder):
        (tmp_path / folder).mkdir(parents=True)
        (tmp_path / folder / "initdb").touch(0o755)
        return tmp_path.resolve() / folder

    find = script("rig.programs").find_postgres
    monkeypatch.delenv("EMD_POSTGRES_BIN", raising=False)
    monkeypatch.setenv("PATH", str(tmp_path / "path"))
    (tmp_path / "usr/lib/postgresql/17/bin").mkdir(parents=True)  # only a client
    assert find(tmp_path) is None
    assert installed("path") == find(tmp_path)
    _, newest = installed("usr/lib/postgresql/9.6/bin"), installed("usr/lib/postgresql/15/bin")
    assert find(tmp_path) == newest
    monkeypatch.setenv("EMD_POSTGRES_BIN", str(tmp_path / "own"))
    assert find(tmp_path) is None
    assert installed("own") == find(tmp_path)


@pytest.mark.parametrize(("there", "allowed"), [(True, True), (False, True), (False, False)])
def test_postgresql_is_installed_only_if_missing_and_else_named(
    environment, commands, monkeypatch, capsys, there, allowed
):
    monkeypatch.delenv("EMD_POSTGRES_BIN", raising=False)
    monkeypatch.setattr(environment.shutil, "which", str)
    monkeypatch.setattr(environment, "_as_root", lambda: [] if allowed else None)
    monkeypatch.setattr(environment, "find_postgres", lambda: there or commands)
    environment.install_postgres()
    assert [words[-1] for words in commands] == ["-qq", "postgresql"] * (allowed and not there)
    assert ("EMD_POSTGRES_BIN" in capsys.readouterr().err) is not allowed


@pytest.mark.parametrize("failing", [None, "ruff", "mypy", "lint-imports", "pytest"])
def test_every_check_runs_and_any_failure_fails_the_whole(script, monkeypatch, failing):
    check, ran = script("check"), []
    monkeypatch.setattr(check, "prepare", lambda dev: None)
    monkeypatch.setattr(subprocess, "call", lambda words, cwd: ran.append(words) or words[0].stem == failing)
    assert check.main(["-k", "cpr"]) == (1 if failing else 0)
    assert [words[0].stem for words in ran] == ["ruff", "ruff", "mypy", "lint-imports", "pytest"]
    assert ran[-1][-2:] == ["-k", "cpr"]


@pytest.mark.parametrize(("given", "passed"), [([], ["demo"]), (["qa", "score"], ["qa", "score"])])
def test_run_opens_the_demo_unless_told_otherwise(script, monkeypatch, given, passed):
    run, ran = script("run"), []
    monkeypatch.setattr(run, "prepare", lambda dev: None)
    monkeypatch.setattr(subprocess, "call", lambda words: ran.extend(words) or 2)
    assert run.main(given) == 2
    assert ran[1:] == passed
