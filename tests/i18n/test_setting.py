from pahneh.i18n import ENGLISH, PERSIAN, interface_language
from pahneh.i18n.setting import save_language


def test_the_environment_comes_before_the_setting(monkeypatch):
    save_language("fa")
    try:
        assert interface_language() == PERSIAN
        monkeypatch.setenv("PAHNEH_LANG", "en")
        assert interface_language() == ENGLISH
    finally:
        save_language("")
