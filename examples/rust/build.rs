//! IOPROFILE_LIB_DIR names the folder of the shared library, if it is not where the system looks.

fn main() {
    println!("cargo:rerun-if-env-changed=IOPROFILE_LIB_DIR");
    if let Ok(folder) = std::env::var("IOPROFILE_LIB_DIR") {
        println!("cargo:rustc-link-search=native={folder}");
        println!("cargo:rustc-link-arg=-Wl,-rpath,{folder}");
    }
}
