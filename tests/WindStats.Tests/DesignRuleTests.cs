using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace WindStats.Tests;

public class DesignRuleTests
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Type[] Types = typeof(WindRecord).Assembly.GetTypes();

    // A plain interpolated string formats in the user's culture. One in a conditional expression is plain, even where Prose is wanted.
    [Fact]
    public void Numbers_and_dates_become_text_only_through_Prose() =>
        None(
            from type in Types
            from method in type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared))
            from called in GenericCalls(method)
            where called.DeclaringType == typeof(DefaultInterpolatedStringHandler)
            let formatted = Nullable.GetUnderlyingType(called.GetGenericArguments()[0]) ?? called.GetGenericArguments()[0]
            where formatted == typeof(DateTime) || (formatted.IsPrimitive && formatted != typeof(char))
            select $"{type.Name}.{method.Name}"
        );

    [Fact]
    public void There_are_no_mutable_statics() =>
        None(
            from type in Types
            where !type.Name.StartsWith('<') && !type.IsEnum
            from field in type.GetFields(Declared)
            where field is { IsStatic: true, IsInitOnly: false, IsLiteral: false }
            select $"{type.Name}.{field.Name}"
        );

    private static void None(IEnumerable<string> offenders) => Assert.False(offenders.Any(), string.Join('\n', offenders));

    private static IEnumerable<MethodBase> GenericCalls(MethodBase method)
    {
        const byte GenericMethodToken = 0x2B;
        byte[] code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (int i = 0; i + 4 < code.Length; i++)
        {
            if (code[i] == OpCodes.Call.Value && code[i + 4] == GenericMethodToken && code[i + 3] == 0)
                yield return method.Module.ResolveMethod(
                    BitConverter.ToInt32(code, i + 1),
                    method.DeclaringType!.GetGenericArguments(),
                    method.IsGenericMethod ? method.GetGenericArguments() : null
                )!;
        }
    }
}
