# Completion for hfuse in bash, and in zsh after `autoload bashcompinit && bashcompinit`.
_hfuse() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words=
    if ((COMP_CWORD == 1)); then
        words="ggh gga bbh bba dy running coefficients pdf sushi --help --version"
    elif [[ ${COMP_WORDS[1]} == pdf ]]; then
        words="--member --x --q --format --source --dest --force"
        ((COMP_CWORD == 2)) && words="list show eval install"
    elif [[ ${COMP_WORDS[1]} == sushi ]]; then
        [[ $current == -* ]] && words="--explain --list --output-dir --threads"
    elif [[ ${COMP_WORDS[1]} == coefficients ]]; then
        words="--z --channel --order --logs --format"
        ((COMP_CWORD == 2)) && words="ggh gga bbh bba dy"
    else
        local flag value
        while read -r flag value; do
            if [[ $current == -* ]]; then
                words+=" $flag"
            elif [[ $flag == "$previous" && $value == *'|'* ]]; then
                words=${value//|/ }
            elif [[ $flag == "$previous" && $value == SET ]]; then
                words=$("$1" pdf list | sed -n 's/^  \([A-Za-z0-9_.+-]*\) .*/\1/p')
            fi
        done < <("$1" --flags "${COMP_WORDS[1]}")
    fi
    COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _hfuse hfuse
