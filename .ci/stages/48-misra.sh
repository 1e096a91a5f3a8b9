# cppcheck's MISRA addon on the freestanding libraries. docs/misra.md lists the deviations.
# packages: cppcheck python3
deviations=$(sed -n 's/^| \([0-9][0-9., ]*\) |.*/\1/p' docs/misra.md | tr , ' ' | xargs | tr ' ' ,)

rm -rf build/misra # it would pass over the files that have not changed
mkdir -p build/misra
echo "{\"script\": \"misra.py\", \"args\": [\"--suppress-rules=$deviations\"]}" >build/misra/addon.json

# A goto that must be found, or else the addon has not run.
echo 'static void f(void) { goto end; end:; }' >build/misra/canary.c
cppcheck --quiet -j "$(nproc)" --std=c11 --platform=unix32 --addon=build/misra/addon.json \
    --cppcheck-build-dir=build/misra -Iinclude -U__cplusplus -U_WIN32 -UIOP_BUILDING_SHARED \
    --max-configs=1 --template='{file}:{line}: {id}' --output-file=build/misra/findings.txt \
    build/misra/canary.c src/{signal,dictionary,blocks,profiles,device,canopen}
grep -q 'canary.c:1: misra-c2012-15.1' build/misra/findings.txt

# Rules that span files are reported in spite of --suppress-rules.
listed=${deviations//./\\.}
if grep -E 'misra|[eE]rror$' build/misra/findings.txt | sort -u |
    grep -vE "canary|misra-c2012-(${listed//,/|})$"; then
    echo "Mend these, or give the rule and its reason in docs/misra.md." >&2
    exit 1
fi
