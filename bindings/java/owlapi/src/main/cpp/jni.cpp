// The methods of Native.java. No C++ exception leaves this file.
#include <jni.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <new>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "axiom_list.hpp"
#include "common/heap.hpp"
#include "common/supervise.hpp"
#include "reply.hpp"
#include "starframe/starframe.hpp"

namespace starframe::bindings {
namespace {

struct Session {
  unsigned threads = 0;
  bool finite = false;
  api::Limits limits;
  ProgressBoard progress;
  AxiomList axioms;
  std::optional<api::Reasoner> reasoner;
};

// Unwinds to the JVM, which has an exception of its own to throw.
struct JavaException {};

// The bits of Native.java.
enum Part { kEquivalents = 1, kSuperclasses = 2, kSubclasses = 4, kInstances = 8, kDirect = 16 };

// As in LoopReport.java.
enum Cases { kNoCases, kCasesUntilFailure, kAllCases };

Session& sessionAt(jlong handle) {
  return *reinterpret_cast<Session*>(handle);  // NOLINT(performance-no-int-to-ptr): Java has no pointers
}

jint clamped(std::uint64_t number) {
  return static_cast<jint>(std::min<std::uint64_t>(number, std::numeric_limits<jint>::max()));
}

jbyteArray outOfMemory(JNIEnv* java) noexcept {
  jclass type = java->FindClass("java/lang/OutOfMemoryError");
  if (type != nullptr) java->ThrowNew(type, "starframe has no room for a question or its result");
  return nullptr;
}

// One call from Java.
class Call {
 public:
  Call(JNIEnv* java, jlong handle, jobject watcher)
      : java_(java), session_(sessionAt(handle)), watcher_(watcher) {}

  // The reply to question(session, text, budget), or null if Java has an exception pending.
  template <class Argument, class Question>
  jbyteArray ask(Argument argument, const Question& question) const noexcept {
    try {
      const std::string given = textOf(argument);
      const api::Budget budget(session_.limits);
      session_.progress.take();
      return send(
          supervised(budget, [&] { return Reply(question(session_, given, budget)); }, [&] { tick(); }));
    } catch (const JavaException&) {
      return nullptr;
    } catch (const api::InputError& error) {
      return fail(Reply::Status::Refused, error.what());
    } catch (const api::Interrupted& stop) {
      return fail(Reply::Status::Unknown, stop.what());
    } catch (const std::bad_alloc&) {
      return outOfMemory(java_);
    } catch (const std::exception& error) {
      return fail(Reply::Status::Fault, error.what());
    } catch (...) {
      return fail(Reply::Status::Fault, "an exception of no known type");
    }
  }

 private:
  static std::string textOf(std::nullptr_t) { return {}; }

  std::string textOf(jbyteArray bytes) const {
    const jsize size = java_->GetArrayLength(bytes);
    std::string text(static_cast<std::size_t>(size), '\0');
    java_->GetByteArrayRegion(bytes, 0, size, reinterpret_cast<jbyte*>(text.data()));
    return text;
  }

  void tick() const {
    jclass type = java_->GetObjectClass(watcher_);
    jmethodID method = java_->GetMethodID(type, "tick", "(II)V");
    java_->DeleteLocalRef(type);
    if (method != nullptr) {
      const Progress progress = session_.progress.take().value_or(Progress());
      java_->CallVoidMethod(watcher_, method, clamped(progress.done), clamped(progress.total));
    }
    if (java_->ExceptionCheck() == JNI_TRUE) throw JavaException();
  }

  jbyteArray send(const Reply& reply) const noexcept {
    const std::string_view bytes = reply.bytes();
    if (std::cmp_greater(bytes.size(), std::numeric_limits<jsize>::max())) return outOfMemory(java_);
    const auto size = static_cast<jsize>(bytes.size());
    jbyteArray array = java_->NewByteArray(size);
    if (array != nullptr)
      java_->SetByteArrayRegion(array, 0, size, reinterpret_cast<const jbyte*>(bytes.data()));
    return array;
  }

  jbyteArray fail(Reply::Status status, const char* message) const noexcept {
    try {
      return send(Reply(status, message));
    } catch (const std::bad_alloc&) {
      return outOfMemory(java_);
    }
  }

  JNIEnv* java_;
  Session& session_;
  jobject watcher_;
};

api::Reasoner& reasonerOf(Session& session) {
  if (!session.reasoner) throw api::InternalError("no ontology is loaded");
  return *session.reasoner;
}

api::Document axiomsIn(const std::string& text) {
  return api::Document::text("Ontology(" + text + ')', "<axioms>");
}

}  // namespace

extern "C" {

JNIEXPORT jstring JNICALL Java_starframe_owlapi_Native_version(JNIEnv* java, jclass) {
  return java->NewStringUTF(std::string(api::version()).c_str());
}

JNIEXPORT jlong JNICALL Java_starframe_owlapi_Native_open(JNIEnv*, jclass, jint threads, jlong megabytes,
                                                          jboolean finite) {
  auto* session = new (std::nothrow) Session();
  if (session == nullptr) return 0;
  session->threads = static_cast<unsigned>(threads);
  session->finite = finite == JNI_TRUE;
  if (megabytes > 0) session->limits.megabytes = static_cast<std::size_t>(megabytes);
  return reinterpret_cast<jlong>(session);
}

JNIEXPORT void JNICALL Java_starframe_owlapi_Native_close(JNIEnv*, jclass, jlong handle) {
  const auto release = [handle] {
    delete &sessionAt(handle);
    trimHeap();
  };
  // Most of the memory is in the heap of the library's thread.
  try {
    api::supervise(api::Budget(), release, [] {});
  } catch (const std::bad_alloc&) {
    release();
  }
  trimHeap();
}

JNIEXPORT void JNICALL Java_starframe_owlapi_Native_append(JNIEnv* java, jclass, jlong handle,
                                                           jbyteArray axioms, jint size) {
  try {
    char* room = sessionAt(handle).axioms.append(static_cast<std::size_t>(size));
    java->GetByteArrayRegion(axioms, 0, size, reinterpret_cast<jbyte*>(room));
  } catch (const std::bad_alloc&) {
    outOfMemory(java);
  }
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_load(JNIEnv* java, jclass, jlong handle,
                                                               jobject watcher, jboolean dropUnsupported) {
  return Call(java, handle, watcher).ask(nullptr, [&](Session& session, const auto&, const auto& budget) {
    api::Options options{.threads = session.threads,
                         .progress = session.progress.poster(),
                         .freshNames = true,
                         .finite = session.finite};
    api::Ontology ontology = api::Ontology::parse(session.axioms.takeDocument(), {}, budget);
    std::vector<api::Unsupported> dropped;
    if (dropUnsupported == JNI_TRUE) dropped = ontology.dropUnsupported(budget);
    session.reasoner.emplace(std::move(ontology), std::move(options));
    return dropped;
  });
}

JNIEXPORT jint JNICALL Java_starframe_owlapi_Native_axiomOnLine(JNIEnv*, jclass, jlong handle, jint line) {
  const auto position = sessionAt(handle).axioms.axiomOnLine(static_cast<std::size_t>(line));
  return position ? clamped(*position) : -1;
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_check(JNIEnv* java, jclass, jlong handle,
                                                                jobject watcher) {
  return Call(java, handle, watcher).ask(nullptr, [](Session& session, const auto&, const auto& budget) {
    return reasonerOf(session).check(budget);
  });
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_satisfiable(JNIEnv* java, jclass, jlong handle,
                                                                      jobject watcher,
                                                                      jbyteArray expression) {
  return Call(java, handle, watcher)
      .ask(expression, [](Session& session, const auto& text, const auto& budget) {
        return reasonerOf(session).satisfiable(text, budget);
      });
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_entails(JNIEnv* java, jclass, jlong handle,
                                                                  jobject watcher, jbyteArray axioms) {
  return Call(java, handle, watcher).ask(axioms, [](Session& session, const auto& text, const auto& budget) {
    return reasonerOf(session).entails(axiomsIn(text), budget);
  });
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_entailsEach(JNIEnv* java, jclass, jlong handle,
                                                                      jobject watcher, jbyteArray axioms) {
  return Call(java, handle, watcher).ask(axioms, [](Session& session, const auto& text, const auto& budget) {
    return reasonerOf(session).entailsEach(axiomsIn(text), budget);
  });
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_rootCauses(JNIEnv* java, jclass, jlong handle,
                                                                     jobject watcher) {
  return Call(java, handle, watcher).ask(nullptr, [](Session& session, const auto&, const auto& budget) {
    return reasonerOf(session).checkCoherence(budget);
  });
}

// With no axioms, it explains the inconsistency.
JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_explain(JNIEnv* java, jclass, jlong handle,
                                                                  jobject watcher, jbyteArray axioms,
                                                                  jint most) {
  const auto count = static_cast<std::size_t>(most);
  return Call(java, handle, watcher)
      .ask(axioms, [&](Session& session, const std::string& text, const auto& budget) {
        return text.empty() ? reasonerOf(session).explainInconsistency(count, budget)
                            : reasonerOf(session).explainEntailment(axiomsIn(text), count, budget);
      });
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_loops(JNIEnv* java, jclass, jlong handle,
                                                                jobject watcher, jbyteArray texts, jint paths,
                                                                jint cases) {
  return Call(java, handle, watcher)
      .ask(texts, [&](Session& session, std::string_view text, const auto& budget) {
        api::LoopOptions options{.byCases = cases != kNoCases, .exhaustive = cases == kAllCases};
        for (jint left = paths; left > 0; --left) {
          options.properties.emplace_back(text.substr(0, text.find('\0')));
          text.remove_prefix(options.properties.back().size() + 1);
        }
        options.allowed = api::Document::text(std::string(text), "<allowed loops>");
        return reasonerOf(session).loops(options, budget);
      });
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_classify(JNIEnv* java, jclass, jlong handle,
                                                                   jobject watcher) {
  return Call(java, handle, watcher).ask(nullptr, [](Session& session, const auto&, const auto& budget) {
    return reasonerOf(session).classify(budget);
  });
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_classifyProperties(JNIEnv* java, jclass,
                                                                             jlong handle, jobject watcher,
                                                                             jboolean data) {
  const api::Properties which = data == JNI_TRUE ? api::Properties::Data : api::Properties::ObjectAndInverses;
  return Call(java, handle, watcher).ask(nullptr, [&](Session& session, const auto&, const auto& budget) {
    return reasonerOf(session).classifyProperties(which, budget);
  });
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_realize(JNIEnv* java, jclass, jlong handle,
                                                                  jobject watcher) {
  return Call(java, handle, watcher).ask(nullptr, [](Session& session, const auto&, const auto& budget) {
    return reasonerOf(session).realize(budget);
  });
}

JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_query(JNIEnv* java, jclass, jlong handle,
                                                                jobject watcher, jbyteArray expression,
                                                                jint parts) {
  const api::QueryOptions options{.equivalents = (parts & kEquivalents) != 0,
                                  .superclasses = (parts & kSuperclasses) != 0,
                                  .subclasses = (parts & kSubclasses) != 0,
                                  .instances = (parts & kInstances) != 0,
                                  .direct = (parts & kDirect) != 0};
  return Call(java, handle, watcher)
      .ask(expression, [&](Session& session, const auto& text, const auto& budget) {
        return reasonerOf(session).query(text, options, budget);
      });
}

// `filter` is a property, a space and an individual. Either may be empty, and names hold no spaces.
JNIEXPORT jbyteArray JNICALL Java_starframe_owlapi_Native_facts(JNIEnv* java, jclass, jlong handle,
                                                                jobject watcher, jint kind,
                                                                jbyteArray filter) {
  using Kind = api::Facts::Kind;
  const auto wanted = static_cast<Kind>(kind);
  return Call(java, handle, watcher)
      .ask(filter, [&](Session& session, const std::string& text, const auto& budget) {
        api::FactOptions options{.object = wanted == Kind::Object,
                                 .data = wanted == Kind::Data,
                                 .same = wanted == Kind::Same,
                                 .different = wanted == Kind::Different};
        const std::size_t space = text.find(' ');
        if (space > 0) options.properties = {text.substr(0, space)};
        if (space + 1 < text.size()) options.individuals = {text.substr(space + 1)};
        return reasonerOf(session).facts(options, budget);
      });
}

}  // extern "C"

}  // namespace starframe::bindings
