//! Words on charts.

crate::catalogue! {
    SKETCH = "Laid out from distances; not to scale", "按距离排布，非实际比例";
}
