//! `Debug` for the plans, which shows their sizes and leaves out their tables.

/// `debug_fields!(Plan<T>, |plan| len: plan.len())` prints `Plan { len: 4, .. }`.
macro_rules! debug_fields {
    ($name:ident $(<$real:ident>)?, |$plan:ident| $($field:ident: $value:expr),+) => {
        impl$(<$real: $crate::Real>)? core::fmt::Debug for $name$(<$real>)? {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                let $plan = self;
                f.debug_struct(stringify!($name))
                    $(.field(stringify!($field), &$value))+
                    .finish_non_exhaustive()
            }
        }
    };
}
pub(crate) use debug_fields;
