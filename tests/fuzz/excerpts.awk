# Cuts an EDS into seeds small enough to fuzz: PREFIX-N.eds has object 1000h and the next few.
# Names, higher sub-indices and the repeats of alarms and PDOs add nothing, and are left out.
/^\[/ {
    name = substr($0, 2, index($0, "]") - 2)
    is_kept = name ~ /^[0-9A-F][0-9A-F][0-9A-F][0-9A-F](sub[0-3])?$/ &&
              name !~ /^([6-9]5[1-9A-F]|1[468A]([1-9A-F]|0[1-9A-F]))/
    if (is_kept && length(name) == 4 && name != "1000" && count++ % 10 == 0) {
        close(file)
        file = prefix "-" name ".eds"
        printf "%s", device_type >file
    }
}
!is_kept || /^(ParameterName|SubNumber|PDOMapping=0|ObjectType=0x7|\r?$)/ { next }
name == "1000" { device_type = device_type $0 "\n"; next }
{ print >file }
