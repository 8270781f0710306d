//! MARC 21 to PLMET.
