# ruff on all Python, and mypy on what is not a test.
# packages: python3-venv
mapfile -d '' everything < <(sources '*.py')
mapfile -d '' product < <(sources '*.py' ':!tests/')
if ((${#everything[@]} == 0)); then
    echo "There is no Python."
    exit 0
fi

python_tools lint ruff==0.17.8 mypy==2.5.0
ruff check --no-cache "${everything[@]}"
ruff format --no-cache --check "${everything[@]}"
if ((${#product[@]} > 0)); then
    mypy --strict --cache-dir build/mypy "${product[@]}"
fi
