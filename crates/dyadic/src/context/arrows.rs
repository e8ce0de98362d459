//! The arrow relations (Ganter and Wille, Definition 25).

use crate::{Attribute, AttributeSet, Context, Object, ObjectSet};

impl Context {
    /// The attributes m with g ↙ m: g lacks m, but every object with a strictly larger row has it.
    ///
    /// ```
    /// use triadica_dyadic::{Attribute, Context, Object};
    ///
    /// let chain = Context::from_rows(&["..", "x."])?;
    /// assert!(chain.down_arrows(Object::new(0)).iter().eq([Attribute::new(0)]));
    /// # Ok::<(), triadica_dyadic::ContextError>(())
    /// ```
    pub fn down_arrows(&self, object: Object) -> AttributeSet {
        let row: AttributeSet = self.row(object).iter().copied().collect();
        let is_larger = |&other: &Object| self.row(other).len() > self.row(object).len();
        let larger: ObjectSet = self.extent(&row).iter().filter(is_larger).collect();
        self.intent(&larger).difference(&row)
    }

    /// The objects g with g ↗ m: g lacks m, but has every attribute with a strictly larger column.
    ///
    /// ```
    /// use triadica_dyadic::{Attribute, Context, Object};
    ///
    /// let chain = Context::from_rows(&["..", "x."])?;
    /// assert!(chain.up_arrows(Attribute::new(1)).iter().eq([Object::new(1)]));
    /// # Ok::<(), triadica_dyadic::ContextError>(())
    /// ```
    pub fn up_arrows(&self, attribute: Attribute) -> ObjectSet {
        let column = self.column(attribute);
        let is_larger = |&other: &Attribute| self.column(other).len() > column.len();
        let larger: AttributeSet = self.intent(column).iter().filter(is_larger).collect();
        self.extent(&larger).difference(column)
    }
}
