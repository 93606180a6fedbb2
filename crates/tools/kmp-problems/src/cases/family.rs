//! Inputs that differ only in their size. Growth is measured along them.

use std::sync::Arc;

use kmp_values::Value;

#[derive(Clone)]
pub struct Family(Arc<dyn Fn(usize) -> Vec<Value> + Send + Sync>);

impl Family {
    pub(crate) fn new(make: impl Fn(usize) -> Vec<Value> + Send + Sync + 'static) -> Self {
        Self(Arc::new(make))
    }

    /// Its member of about this size, which is at least 24. That is within the problem's limits if
    /// the size is.
    pub fn at(&self, size: usize) -> Vec<Value> {
        (self.0)(size)
    }
}
