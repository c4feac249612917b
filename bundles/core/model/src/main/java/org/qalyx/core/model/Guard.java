package org.qalyx.core.model;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qalyx.api.Distribution;
import org.qalyx.api.Plugin;
import org.qalyx.api.Setting;
import org.qalyx.api.Trajectory;
import org.qalyx.api.formula.FormulaFunction;
import org.qalyx.api.information.Study;
import org.qalyx.api.information.Valuation;
import org.qalyx.api.survival.Curve;
import org.qalyx.api.survival.Parameterisation;
import org.qalyx.api.survival.SurvivalFamily;
import org.qalyx.api.synthesis.Estimate;

/**
 * Stands before a plug-in and the objects that it returns, and refuses null and NaN in its name. What is called in inner
 * loops has a plain wrapper; the rest has a proxy, which also covers whatever the API gains.
 */
public final class Guard implements InvocationHandler {
    private final Object target;
    private final Suspect suspect;

    private Guard(Object target, Suspect suspect) {
        this.target = target;
        this.suspect = suspect;
    }

    /** The title begins a sentence, as in "The sampler 'x' of org.example.x 1.0.0". */
    public static <T extends Plugin> T of(Class<T> kind, T plugin, String title, Setting at) {
        Suspect suspect = new Suspect(title, at);
        return kind.cast(
                kind == FormulaFunction.class
                        ? new GuardedFunction((FormulaFunction) plugin, suspect)
                        : proxy(plugin, suspect));
    }

    /** Returns the title of the plug-in that an object is or came from, if it is guarded. */
    public static Optional<String> titleOf(Object object) {
        return before(object).map(guard -> guard.suspect.title());
    }

    /** Guards a curve that a fitter made from a family, if that family is guarded. */
    static Curve curveOf(SurvivalFamily family, Curve curve) {
        return before(family)
                .<Curve>map(guard -> new GuardedCurve(curve, guard.suspect))
                .orElse(curve);
    }

    private static Optional<Guard> before(@Nullable Object object) {
        return object instanceof Proxy proxy && Proxy.getInvocationHandler(proxy) instanceof Guard guard
                ? Optional.of(guard)
                : Optional.empty();
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        Object[] arguments = given == null ? new Object[0] : given;
        if (method.getName().equals("equals") && method.getDeclaringClass() == Object.class) {
            return before(arguments[0])
                    .filter(other -> target.equals(other.target))
                    .isPresent();
        }
        Object answer;
        try {
            answer = method.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            throw Objects.requireNonNull(thrown.getCause());
        }
        if (method.getReturnType() == void.class) {
            // Throughout the API, an array to fill comes last.
            if (arguments.length > 0 && arguments[arguments.length - 1] instanceof double[] filled) {
                suspect.numbers(filled, filled.length, method.getName());
            }
            return null;
        }
        for (Object argument : arguments) {
            // Handing back what was given means "no change", which callers tell by identity.
            if (answer instanceof Trajectory && isSame(answer, argument)) {
                return answer;
            }
        }
        return checked(answer, method.getReturnType(), method.getName());
    }

    private Object checked(@Nullable Object given, Class<?> type, String method) {
        Object answer = suspect.present(given, method);
        if (answer instanceof Double number) {
            suspect.number(number, method);
        } else if (answer instanceof double[] numbers) {
            suspect.numbers(numbers, numbers.length, method);
        } else if (answer instanceof Valuation valuation) {
            checked(List.of(valuation.values(), valuation.errors()), List.class, method);
        } else if (answer instanceof Estimate e) {
            checked(new double[] {e.value(), e.se(), e.lower(), e.upper()}, double[].class, method);
        } else if (answer instanceof List<?> items) {
            items.forEach(item -> checked(item, Object.class, method));
        } else if (answer instanceof Optional<?> optional) {
            return optional.map(item -> checked(item, Object.class, method));
        } else if (answer instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, value) -> copy.put(key, checked(value, Object.class, method)));
            return copy;
        } else {
            return guarded(answer, type);
        }
        return answer;
    }

    private Object guarded(Object answer, Class<?> type) {
        if (type == Curve.class) {
            return new GuardedCurve((Curve) answer, suspect);
        }
        if (type == Trajectory.class) {
            return new GuardedTrajectory((Trajectory) answer, suspect);
        }
        if (type == Study.Likelihood.class) {
            Study.Likelihood likelihood = (Study.Likelihood) answer;
            return (Study.Likelihood) (data, sizes) -> suspect.number(likelihood.log(data, sizes), "log");
        }
        // A fitter tries wild coefficients, and takes NaN to mean that they are impossible.
        boolean wanted = type.isInterface()
                ? type != Parameterisation.class
                : answer instanceof Distribution || answer instanceof Study.Posterior;
        return wanted ? proxy(answer, suspect) : answer;
    }

    /** An object with an interface from outside the API is left as it is, since its users may cast it to that. */
    private static Object proxy(Object target, Suspect suspect) {
        Set<Class<?>> interfaces = new LinkedHashSet<>();
        for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
            interfaces.addAll(List.of(type.getInterfaces()));
        }
        interfaces.removeIf(type -> type.getName().startsWith("java."));
        if (interfaces.isEmpty()
                || !interfaces.stream().allMatch(type -> type.getName().startsWith("org.qalyx.api."))) {
            return target;
        }
        // In the API's loader, the proxy's class holds on to nothing of the plug-in's.
        return Proxy.newProxyInstance(
                Plugin.class.getClassLoader(), interfaces.toArray(Class<?>[]::new), new Guard(target, suspect));
    }

    private static boolean isSame(Object one, Object other) {
        return one == other;
    }
}
