#[derive(clap::Args)]
pub struct Options {}
pub fn run(_: &Options) -> anyhow::Result<()> {
    Ok(())
}
pub fn probe(_: usize) -> anyhow::Result<()> {
    Ok(())
}
