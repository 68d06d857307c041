"""Hands the metadata in settings.ini to setuptools."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

root = Path(__file__).parent
# With no default section, [extras] does not inherit the keys of [DEFAULT].
config = ConfigParser(default_section="")
config.read(root / "settings.ini", encoding="utf-8")
settings = config["DEFAULT"]

setup(
    version=settings["version"],
    description=settings["description"],
    long_description=(root / "README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    author=settings["author"],
    license_expression=settings["license"],
    keywords=settings["keywords"].split(),
    python_requires=f">={settings['min_python']}",
    install_requires=settings["requirements"].split(),
    extras_require={name: wanted.split() for name, wanted in config["extras"].items()},
    packages=find_packages(include=["volterra_nb*"]),
    package_data={"volterra_nb": ["py.typed", "__init__.pyi"], "volterra_nb.data": ["csv/*.csv"]},
    include_package_data=False,
    entry_points={
        "console_scripts": settings["console_scripts"].split(),
        "nbdev": ["volterra_nb=volterra_nb._modidx:d"],
    },
)
