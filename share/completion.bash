# Completion for hfuse in bash, and in zsh after `autoload bashcompinit && bashcompinit`.

# A line for each flag of a command: its name, then its choices or what it takes.
_hfuse_flags() {
    case $2 in
    pdf) printf '%s\n' --member --x --q '--format table|json|csv' --source --dest --force ;;
    sushi) printf '%s\n' --explain --list --output-dir --threads ;;
    coefficients)
        printf '%s\n' --z --channel --logs '--format table|json|csv'
        "$1" --flags "${COMP_WORDS[2]}" 2>/dev/null | grep '^--order '
        ;;
    *) "$1" --flags "$2" 2>/dev/null ;;
    esac
}

_hfuse_sets() {
    "$1" pdf list 2>/dev/null | sed -n 's/^  \([A-Za-z0-9_.+-]*\) .*/\1/p'
}

_hfuse() {
    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    local words= flag value
    case $COMP_CWORD:${COMP_WORDS[1]}:$previous:$current in
    1:*) words="$("$1" --processes) coefficients pdf sushi --help --version" ;;
    2:pdf:*) words="list show eval install export" ;;
    2:coefficients:*) words=$("$1" --processes) ;;
    3:pdf:show:* | 3:pdf:eval:* | 3:pdf:export:*) words=$(_hfuse_sets "$1") ;;
    *)
        while read -r flag value; do
            if [[ $current == -* ]]; then
                words+=" $flag"
            elif [[ $flag == "$previous" && $value == *'|'* ]]; then
                words=${value//|/ }
            elif [[ $flag == "$previous" && $value == SET ]]; then
                words=$(_hfuse_sets "$1")
            fi
        done < <(_hfuse_flags "$1" "${COMP_WORDS[1]}")
        ;;
    esac
    COMPREPLY=($(compgen -W "$words" -- "$current"))
}
complete -o default -F _hfuse hfuse
