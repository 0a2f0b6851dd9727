using System.Text.Json;

namespace Workshop;

/// <summary>Failures as problem details (RFC 9457). A 400 names its fields under "errors".</summary>
internal static class Problems
{
    public static IResult Invalid(IEnumerable<FieldFault> faults) =>
        Results.ValidationProblem(faults.ToDictionary(fault => fault.Field, fault => new[] { fault.Message }));

    /// <summary>Refuses a body with faults before it reaches the endpoint.</summary>
    public static async ValueTask<object?> CheckRequestAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        FieldFault[] faults = [.. context.Arguments.OfType<IRequest>().SelectMany(request => request.Faults())];
        return faults.Length > 0 ? Invalid(faults) : await next(context);
    }

    /// <summary>Answers the failures that callers can cause. Any other is a 500, and is logged.</summary>
    public static async Task AnswerAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (BadHttpRequestException error)
        {
            await Unreadable(error).ExecuteAsync(context);
        }
        catch (NoPlanException error)
        {
            int status = error.IsProved ? StatusCodes.Status422UnprocessableEntity : StatusCodes.Status503ServiceUnavailable;
            await Results.Problem(error.Message, statusCode: status, title: "There is no plan.").ExecuteAsync(context);
        }
    }

    private static IResult Unreadable(BadHttpRequestException error) => error switch
    {
        { InnerException: JsonException { Path: ['$', '.', .. string field] } } =>
            Invalid([new(field, "The field is unknown, repeated or malformed, or its value is of the wrong type.")]),
        { StatusCode: StatusCodes.Status400BadRequest } => Invalid([new("$", "The body must be one well-formed JSON object.")]),
        _ => Results.Problem(statusCode: error.StatusCode),
    };
}
