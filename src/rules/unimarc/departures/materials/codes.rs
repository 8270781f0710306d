//! The codes of materials other than print, paired by the two formats' definitions.
//!
//! Each row has a position in UNIMARC, its position in 007 or 008, and the codes.

use crate::rules::unimarc::coded::positions::{CodeRow, at, each, list};

const DIGITS: &str = "0 1 2 3 4 5 6 7 8 9";

// 115 a: films, projected pictures and video.

/// What their three kinds of 007 share.
pub static PROJECTED: [CodeRow; 3] = [
    at(4, 3, "a>b b>c c>m u z"),                   // colour
    at(5, 5, "a b u y>#"),                         // sound
    at(6, 6, "a b c d e f g h i u x># z"),         // medium for sound
];
pub static FILM: [CodeRow; 2] = [
    at(8, 1, "a>r b>c c>f d>z u z"),              // form
    at(7, 7, "a b c d e f g u z"),                // width
];
pub static SLIDES: [CodeRow; 2] = [
    at(8, 1, "g>c h>d i>f j>o k>s l>t u z"),       // form
    at(7, 7, "a b c d e f g k l>j r>v s t u>y v>z w x z"), // size
];
pub static VIDEO: [CodeRow; 3] = [
    at(15, 1, "a>c b>d c>f d>r z"),                // form
    at(16, 4, "a b c d e f g h j>p k>v u z"),      // format
    at(7,  7, "a m>r n>m o p q u z"),              // width
];
pub static MOVING_008: [CodeRow; 3] = [
    each(1..=3, 18, DIGITS),                       // running time
    at(0, 33, "a>m c>v"),                          // type of visual material
    at(9, 34, "a b>l c u x>n z"),                  // technique
];
pub static SLIDES_008: [CodeRow; 1] = [at(8, 33, "g>f h>f i>f j>f k>s l>t z")];

// 116 a: pictures.

const SUPPORT: &str = "a b c d e f g h i>o j>p k>q l>r m>s n>t u v>m y># z";
pub static PICTURE: [CodeRow; 4] = [
    at(0, 1, "a>c b>d c>e d>f e>g f>h h>i i>j k>l z"), // kind
    at(3, 3, "a b c d>h u v>m x>| z"),             // colour
    at(1, 4, SUPPORT),
    at(2, 5, SUPPORT),                             // mount
];
pub static PICTURE_008: [CodeRow; 1] = [at(0, 33, "a b>a c>a d>i e>i f>i h>i i k>l z")];

// 120 a, 121 a and 124 b: maps.

pub static MAP_COLOUR: [CodeRow; 1] = [at(0, 3, "a b>c")];
/// The second letter of a code that starts with `a`, which is not photographic.
pub static MAP_MEDIUM: [CodeRow; 1] = [at(4, 4, "a b c d e f g p u z")];
pub static MAP_FORM: [CodeRow; 1] = [at(0, 1, "a>d b>g c>u d>j e>q f>k g>r h>s i>y j z")];
pub static MAP_008: [CodeRow; 2] = [
    list(3..=6, 18, "a b c d e f g h>z i j k x># z"), // relief
    at(1, 31, "a>1 b>1 c>1 y>0"),                  // index
];
pub static MAP_FORM_008: [CodeRow; 1] = [at(0, 25, "a>e b>a c>d d>a e>z f>a g>a h>a i>a j>a z")];
pub const PROJECTIONS: &str = "aa ab ac ad ae af au az ba bb bc bd be bf bg bh bi bj bu bz ca cb cc cp cu cz \
    da db dc dd de df dg dh zz";

// 125 a and 128 a: music.

pub static SCORE_008: [CodeRow; 2] = [
    at(0, 20, "a b c d e g m u x>n z"),            // format
    at(1, 21, "u x>n y>#"),                        // parts
];
pub const COMPOSITIONS: &str = "an bd bg bl bt ca cb cc cg ch cl cn co cp cr cs ct cy cz df dv fg fm ft gm hy jz \
    mc md mi mo mp mr ms mu mz nc nn op or ov pg pm po pp pr ps pt pv rc rd rg ri rp rq sg sn sp st su sy tc ts \
    uu vr wz zz";

// 126 a: sound recordings.

pub static SOUND: [CodeRow; 8] = [
    at(0,  1,  "a>d b>t c>s d>g e>w f>e g>q h>i z"), // form
    at(1,  3,  "a b c d e g>f h i k>l l>k m n>o o>p p>r u x>n z"), // speed
    at(2,  4,  "a>m b>s c>q u z"),                 // channels
    at(3,  5,  "a>s b>m u x>n z"),                 // groove
    at(4,  6,  "a b c d e f h>g j o s u x>n z"),   // size
    at(5,  7,  "a>m b>o c>p d>l u x>n z"),         // width of tape
    at(6,  8,  "a b c d e f u x>n z"),             // tracks
    at(14, 12, "a b c>d d>e e>f f>c g h u x>n z"), // playback
];

// 130 a: microforms.

pub static MICROFORM: [CodeRow; 9] = [
    at(0, 1, "a b c d e f g h z"),                 // kind
    at(1, 3, "a b d>m u"),                         // polarity
    at(2, 4, "a d f g h l m o p u z"),             // size
    at(3, 5, "a b c d e u v"),                     // range of reduction
    each(4..=6, 6, DIGITS),                        // ratio
    at(7, 9,  "a>b b>c u v>m z"),                  // colour
    at(8, 10, "a b c u v>m x>n z"),                // emulsion
    at(9, 11, "a b c u v>m x>|"),                  // generation
    at(10, 12, "a b>i c d e>p f>r g>t u x>n"),     // base of film
];
/// The form of item, in books, serials and music.
pub static MICROFORM_008: [CodeRow; 1] = [at(0, 23, "a>| b>a c>a d>a e>b f>b g>c h>a")];

// 135 a: electronic resources.

pub static ELECTRONIC: [CodeRow; 10] = [
    at(1, 1, "a b c f h j m o r u z"),             // carrier
    at(2, 3, "a b c g m n u z"),                   // colour
    at(3, 4, "a e g i j n o u v z"),               // size
    at(4, 5, "a u"),                               // sound
    each(5..=7, 6, "0 1 2 3 4 5 6 7 8 9 m n"),     // depth of images in bits
    at(8,  9,  "a m u"),                           // number of file formats
    at(9,  10, "a n p u"),                         // targets for quality
    at(10, 11, "a b c d m n u"),                   // source
    at(11, 12, "a b d m u"),                       // compression
    at(12, 13, "a n p r u"),                       // quality of reformatting
];
const FILE_TYPE: &str = "a b c d e f g h i j u v>m z";
pub static FILE_006: [CodeRow; 1] = [at(0, 9, FILE_TYPE)];
pub static FILE_008: [CodeRow; 1] = [at(0, 26, FILE_TYPE)];
