//! The process's one JVM, and the jars that are loaded into it.

use crate::wire::{Decode, Encode, Reader};
use crate::{Error, Result};
use jni::objects::{GlobalRef, JByteArray, JClass, JObject, JString};
use jni::{InitArgsBuilder, JNIEnv, JavaVM};
use std::sync::OnceLock;

type JniResult<T> = jni::errors::Result<T>;

/// A jar inside the executable.
pub struct Jar {
    bytes: &'static [u8],
    /// The jars that it needs and does not bundle.
    class_path: &'static [&'static str],
    loader: OnceLock<Result<GlobalRef>>,
}

/// An exported function.
pub struct Export {
    jar: &'static Jar,
    class: &'static str,
    name: &'static str,
    method: OnceLock<Result<GlobalRef>>,
}

struct Machine {
    vm: JavaVM,
    embedded: GlobalRef,
    wire: GlobalRef,
}

impl Jar {
    /// The jar is loaded at the first call of one of its exports.
    pub const fn new(bytes: &'static [u8], class_path: &'static [&'static str]) -> Jar {
        Jar { bytes, class_path, loader: OnceLock::new() }
    }

    fn loader(&self, machine: &Machine) -> Result<&GlobalRef> {
        cached(&self.loader, || {
            attached(&machine.vm, |env| {
                let bytes = env.byte_array_from_slice(self.bytes)?;
                let paths = env.new_string(self.class_path.join("\n"))?;
                let (class, arguments) =
                    (class(&machine.embedded), [(&bytes).into(), (&paths).into()]);
                let loader = env.new_object(class, "([BLjava/lang/String;)V", &arguments)?;
                env.new_global_ref(loader)
            })
        })
    }
}

impl Export {
    /// The method `name` of the class with the dotted name `class`.
    pub const fn new(jar: &'static Jar, class: &'static str, name: &'static str) -> Export {
        Export { jar, class, name, method: OnceLock::new() }
    }

    /// The types of the arguments and of the result must be those of the method.
    pub fn call<T: Decode>(&self, arguments: &[&dyn Encode]) -> Result<T> {
        static MACHINE: OnceLock<Result<Machine>> = OnceLock::new();
        let machine = cached(&MACHINE, start)?;
        let method = self.method(machine)?;
        let mut request = Vec::new();
        arguments.iter().for_each(|argument| argument.encode(&mut request));
        if i32::try_from(request.len()).is_err() {
            return Err(Error::Call("the arguments take more than 2 GB".to_owned()));
        }
        let response = attached(&machine.vm, |env| {
            let request = env.byte_array_from_slice(&request)?;
            let descriptor = "(Ljava/lang/reflect/Method;[B)[B";
            let arguments = [method.into(), (&request).into()];
            let response =
                env.call_static_method(class(&machine.wire), "call", descriptor, &arguments)?;
            env.convert_byte_array(JByteArray::from(response.l()?))
        })?;
        Reader::response(&response)
    }

    fn method(&self, machine: &Machine) -> Result<&GlobalRef> {
        cached(&self.method, || {
            let loader = self.jar.loader(machine)?;
            attached(&machine.vm, |env| {
                let (class, name) = (env.new_string(self.class)?, env.new_string(self.name)?);
                let descriptor = "(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/reflect/Method;";
                let arguments = [(&class).into(), (&name).into()];
                let method = env.call_method(loader, "export", descriptor, &arguments)?.l()?;
                env.new_global_ref(method)
            })
        })
    }
}

fn cached<T>(cell: &OnceLock<Result<T>>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    cell.get_or_init(make).as_ref().map_err(Error::clone)
}

fn class(reference: &GlobalRef) -> &JClass<'static> {
    reference.as_obj().into()
}

/// HotSpot makes the creating thread its main thread, so that is not left to the caller's.
fn start() -> Result<Machine> {
    let thread = std::thread::Builder::new().stack_size(8 << 20).spawn(create);
    let thread = thread.map_err(|error| Error::NoJvm(error.to_string()))?;
    thread.join().unwrap_or_else(|_| Err(Error::NoJvm("the search for it failed".to_owned())))
}

fn create() -> Result<Machine> {
    // `-Xrs` leaves Ctrl-C and the other termination signals to the host.
    let arguments = InitArgsBuilder::new().option("-Xrs").build().map_err(no_jvm)?;
    let vm = JavaVM::new(arguments).map_err(no_jvm)?;
    let define = |name: &str| {
        let bytes = hsjvm_runtime::class(name).expect("the runtime has the classes for hosts");
        let defined = attached(&vm, |env| {
            let descriptor = "()Ljava/lang/ClassLoader;";
            let system = env.call_static_method(
                "java/lang/ClassLoader",
                "getSystemClassLoader",
                descriptor,
                &[],
            )?;
            let class =
                env.define_class(format!("{}{name}", hsjvm_runtime::PACKAGE), &system.l()?, bytes)?;
            env.new_global_ref(class)
        });
        defined.map_err(
            |error| if let Error::Call(reason) = error { Error::NoJvm(reason) } else { error },
        )
    };
    Ok(Machine { embedded: define("Embedded")?, wire: define("Wire")?, vm })
}

fn no_jvm(error: impl std::error::Error) -> Error {
    Error::NoJvm(match error.source() {
        Some(cause) if !error.to_string().contains(&cause.to_string()) => {
            format!("{error} ({cause})")
        }
        _ => error.to_string(),
    })
}

/// Runs `work` on this thread, and frees the local references that it makes.
fn attached<T>(vm: &JavaVM, work: impl FnOnce(&mut JNIEnv<'_>) -> JniResult<T>) -> Result<T> {
    let failed = |error: jni::errors::Error| Error::Call(error.to_string());
    let mut env = vm.attach_current_thread_as_daemon().map_err(failed)?;
    let outcome = env.with_local_frame(8, |env| {
        JniResult::Ok(
            work(env).map_err(|error| take_exception(env).map_or(failed(error), Error::Call)),
        )
    });
    outcome.map_err(failed)?
}

/// Clears the pending Java exception, and describes it.
fn take_exception(env: &mut JNIEnv<'_>) -> Option<String> {
    let exception: JObject<'_> = env.exception_occurred().ok()?.into();
    env.exception_clear().ok()?;
    let text =
        env.call_method(exception, "toString", "()Ljava/lang/String;", &[]).ok()?.l().ok()?;
    Some(env.get_string(&JString::from(text)).ok()?.into())
}
