#!/bin/sh
# Runs $CHROMIUM without the address bar's pop-ups, which it renders for every page, at several times its cost.
# Chromium reads only the last --disable-features, so we add to Playwright's, which also turns off calls home.
for argument; do
  shift
  case $argument in --disable-features=*) argument=$argument,WebUIOmniboxPopup,WebUIOmniboxAimPopup ;; esac
  set -- "$@" "$argument"
done
exec "$CHROMIUM" "$@"
