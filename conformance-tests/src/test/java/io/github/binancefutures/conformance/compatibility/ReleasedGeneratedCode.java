package io.github.binancefutures.conformance.compatibility;

import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.CtMember;
import javassist.NotFoundException;
import javassist.bytecode.ConstPool;

/** What the released templates generated, loaded in place of today's generated classes and on top of today's runtime. */
final class ReleasedGeneratedCode extends URLClassLoader {
    private static final String ROOT_PACKAGE = "io.github.binancefutures.";

    private final Set<String> names;
    private final ClassPool pool = new ClassPool(true);

    ReleasedGeneratedCode(Path jar) throws IOException, NotFoundException {
        super(new URL[] {jar.toUri().toURL()}, ClassLoader.getSystemClassLoader());
        names = Set.copyOf(ReleasedJars.classesIn(jar));
        pool.insertClassPath(jar.toString());
    }

    /** Returns each member that it uses and cannot reach, and each class that fails to load or has a method to add. */
    Set<String> brokenLinks() throws NotFoundException, ClassNotFoundException {
        Set<String> broken = new TreeSet<>();
        for (String name : names) {
            ConstPool constants = pool.get(name).getClassFile2().getConstPool();
            for (int index = 1; index < constants.getSize(); index++) {
                int tag = constants.getTag(index);
                if (tag >= ConstPool.CONST_Fieldref && tag <= ConstPool.CONST_InterfaceMethodref) {
                    checkMember(constants, index, broken);
                }
            }
            checkClass(name, broken);
        }
        return broken;
    }

    OperationRegistry usdmOperations() throws ReflectiveOperationException {
        return (OperationRegistry) loadClass(ROOT_PACKAGE + "usdm.internal.UsdmOperations")
                .getField("INSTANCE")
                .get(null);
    }

    Object call(String service, String method, Caller caller) throws ReflectiveOperationException {
        Class<?> type = loadClass(ROOT_PACKAGE + service);
        return type.getMethod(method).invoke(type.getConstructor(Caller.class).newInstance(caller));
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!names.contains(name)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }

    private void checkMember(ConstPool constants, int index, Set<String> broken) {
        String owner = constants.getClassInfo(constants.getMemberClass(index));
        int nameAndType = constants.getMemberNameAndType(index);
        String name = constants.getUtf8Info(constants.getNameAndTypeName(nameAndType));
        String descriptor = constants.getUtf8Info(constants.getNameAndTypeDescriptor(nameAndType));
        if (!owner.startsWith(ROOT_PACKAGE)) {
            return;
        }
        try {
            CtClass type = pool.get(owner);
            CtMember member = constants.getTag(index) == ConstPool.CONST_Fieldref
                    ? type.getField(name, descriptor)
                    : name.equals("<init>") ? type.getConstructor(descriptor) : type.getMethod(name, descriptor);
            if (!names.contains(member.getDeclaringClass().getName())
                    && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0) {
                broken.add(owner + "." + name + descriptor + " is hidden");
            }
        } catch (NotFoundException e) {
            broken.add(owner + "." + name + descriptor + " is gone");
        }
    }

    private void checkClass(String name, Set<String> broken) throws ClassNotFoundException {
        try {
            Class<?> type = Class.forName(name, true, this);
            for (Method method : type.getMethods()) {
                if (Modifier.isAbstract(method.getModifiers()) && !Modifier.isAbstract(type.getModifiers())) {
                    broken.add(method + " is new and abstract");
                }
            }
        } catch (LinkageError e) {
            broken.add(name + " does not load: " + e);
        }
    }
}
