#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The Python package alone, in a virtual environment. Debian's setuptools builds it,
# so that no network is needed.

# shellcheck source=userspace/selftests/lib/tap.sh
. "$ROOT/userspace/selftests/lib/tap.sh"

rm -rf "$WORK/pip"
mkdir -p "$WORK/pip/clone"
cp -r --parents pyproject.toml driver/version.h userspace/python "$WORK/pip/clone"
cd "$WORK/pip" || exit
git -C clone init -q -b main
git -C clone add .
git -C clone -c user.name=test -c user.email=test@lcdbus.invalid commit -q -m test

pip=(/usr/bin/python3 -m pip --isolated --no-cache-dir)
/usr/bin/python3 -m venv --without-pip venv

tap_ok 'pip builds a wheel from a git URL' \
	"${pip[@]}" wheel --no-index --no-build-isolation "git+file://$PWD/clone@main"
tap_ok 'and installs it with nothing else' \
	"${pip[@]}" --python venv/bin/python install --no-index ./*.whl
tap_is 'it has every file of the package' \
	"$(ls -I __pycache__ venv/lib/*/site-packages/lcdbus)" \
	"$(ls -I __pycache__ clone/userspace/python/lcdbus)"
tap_is "it can be imported, and has the drivers' version" \
	"$(venv/bin/python -c 'import importlib.metadata as m, lcdbus; print(m.version("lcdbus"))')" \
	"$(sed -n 's/.*LCDBUS_VERSION "\(.*\)"/\1/p' clone/driver/version.h)"

tap_plan
