#if NET
// A library compiled against the netstandard2.0 build names this assembly's copy of the type in every call to an init accessor.
[assembly: System.Runtime.CompilerServices.TypeForwardedTo(typeof(System.Runtime.CompilerServices.IsExternalInit))]
#endif
