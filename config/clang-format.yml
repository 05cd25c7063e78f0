BasedOnStyle: Google
IndentWidth: 4
AccessModifierOffset: -4
ColumnLimit: 120
DerivePointerAlignment: false
AllowShortFunctionsOnASingleLine: Inline
