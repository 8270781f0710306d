//! Content, media and carrier.

cases! {
    the_codes_of_rda_and_of_isbd_give_each_field_once: "
        < 181 .. %6z01 %ctxt %2rdacontent
        < 181 .1 %6z01 %ai# %bxxxe##
        < 182 .. %6z01 %cn %2rdamedia
        < 182 .1 %6z01 %an
        < 183 .. %6z01 %anga %2RDAfrCarrier
        > 336 .. %btxt %2rdacontent
        > 337 .. %bn %2rdamedia
        > 338 .. %bnc %2rdacarrier
        ~ unmapped";

    the_qualifiers_of_isbd_decide_the_content: "
        < 181 .. %ab# %bxa2e##
        < 181 .. %ab# %bcb2e##
        < 181 .. %ad# %bbxxa##
        < 181 .. %ai# %bxxxd##
        < 182 .. %ag
        > 336 .. %btdi %2rdacontent
        > 336 .. %bcri %2rdacontent
        > 336 .. %bprm %2rdacontent
        > 336 .. %btct %2rdacontent
        > 337 .. %bv %2rdamedia";

    a_form_that_rda_must_split_is_not_guessed: "
        < 181 .. %ad#
        ! 336
        ? unmapped 181/a: d#";

    another_carrier_keeps_the_name_of_its_list: "
        < 183 .. %6z02 %asda %2RDAfrCarrier
        > 338 .. %bsda %2RDAfrCarrier
        ? unmapped 183/6: z02";

    terms_in_words_serve_where_there_are_no_codes: "
        < 203 .. %aTexte %bvisuel %csans médiation
        > 336 .. %aTexte (visuel) %2isbdcontent
        > 337 .. %asans médiation %2isbdmedia";

    the_sign_of_unicode_is_no_archival_control: "
        < LDR .. %a00000nam+a2200000+++450+
        < 200 1. %aLas
        = %dm %e+a22";

    a_manuscript_may_be_under_archival_control: "
        < LDR .. %a00000nbm+a2200000+++450+
        < 200 1. %aLas
        = %dm %eaa22";
}
