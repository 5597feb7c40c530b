/** The task that the script adds. */
export const TASK = 'expectJavaPaths';

/** What the script reads from `request.json` beside it. */
export interface Request {
  readonly folders: readonly string[];
  readonly testClasses: boolean;
}

/** What the task writes to `report.json` beside the script. */
export interface Report {
  readonly modules: ReportedModule[];
  /** For each project that was compiled: its classes, and the name and `Automatic-Module-Name` of its jar. */
  readonly jars: { readonly classes: string; readonly name: string; readonly moduleName: string | null }[];
  readonly includedBuilds: string[];
  readonly inputs: string[];
  readonly outputs: string[];
}

interface ReportedModule {
  readonly folder: string;
  readonly classes: string[];
  readonly libraries: string[];
  readonly runtime: string[];
  /** The arguments of javac for the main sources, and for the tests if they were asked for. */
  readonly calls: { readonly isTest: boolean; readonly args: string[] }[];
  readonly target: string;
}

/**
 * An init script, in the Groovy and the API that all of Gradle 4.4 to 9 have. It adds the task to the modules in the
 * requested folders. Gradle also applies it to buildSrc and to included builds.
 */
export const INIT_SCRIPT = `
import groovy.json.JsonOutput
import groovy.json.JsonSlurper

def here = initscript.sourceFile.parentFile
def request = new JsonSlurper().parse(new File(here, 'request.json'), 'UTF-8')
def paths = { files -> files.collect { it.absolutePath } }
def sourceSetsOf = { project -> project.plugins.hasPlugin('java') ? project.sourceSets : null }
def buildFolderOf = { project -> project.layout.buildDirectory.get().asFile }
def optional = { object, name -> object.hasProperty(name) ? object[name] : null }
def valueOf = { it instanceof org.gradle.api.provider.Provider ? it.getOrNull() : it }

// Gradle has no public way to the finished command line, so it is put together from the task's options.
def argumentsOf = { JavaCompile task ->
  def options = task.options
  def own = (optional(options, 'allCompilerArgs') ?: options.compilerArgs)*.toString()
  def release = valueOf(optional(options, 'release'))
  def args = []
  if (release != null) args += ['--release', release]
  else if (!own.any { it.startsWith('--release') }) args += ['-source', task.sourceCompatibility, '-target', task.targetCompatibility]
  if (options.deprecation) args << '-deprecation'
  if (!options.warnings) args << '-nowarn'
  if (options.encoding) args += ['-encoding', options.encoding]
  def level = options.debugOptions.debugLevel
  args << (!options.debug ? '-g:none' : level ? '-g:' + level : '-g')
  // Before Gradle 5 there may be no processor path, and the class path then serves as one.
  def processors = options.annotationProcessorPath == null ? task.classpath : options.annotationProcessorPath
  (args + ['-processorpath', processors.asPath, '-classpath', task.classpath.asPath] + own)*.toString()
}

def jarOf = { project ->
  def task = project.tasks.getByName('compileJava')
  def jar = project.tasks.getByName('jar')
  def classes = task.hasProperty('destinationDirectory') ? task.destinationDirectory.get().asFile : task.destinationDir
  [
    classes: classes.absolutePath,
    name: valueOf(optional(jar, 'archiveFileName')) ?: jar.archiveName,
    moduleName: valueOf(jar.manifest.attributes['Automatic-Module-Name'])?.toString(),
  ]
}

gradle.projectsEvaluated { build ->
  if (build.parent != null) return
  def projects = build.rootProject.allprojects
  def inputs = [build.rootProject.file('buildSrc'), build.rootProject.file('gradle')] + build.includedBuilds*.projectDir
  def outputs = projects.collect(buildFolderOf)
  def compiled = []
  build.taskGraph.whenReady { graph ->
    projects.each { project ->
      inputs << project.buildFile << project.file('gradle.properties') << project.file('lombok.config')
      inputs.addAll(project.projectDir.listFiles()?.findAll { it.name ==~ /.+\\.gradle(\\.kts)?/ } ?: [])
      sourceSetsOf(project)?.each { set ->
        if (graph.allTasks.any { it.project == project && it.name == set.compileJavaTaskName }) {
          inputs.addAll(set.allSource.srcDirs + project.file('src/' + set.name))
          if (set.name == 'main') compiled << project
        }
      }
    }
  }
  def reported = []

  request.folders.each { folder ->
    def wanted = new File(folder).canonicalFile
    def module = projects.find { it.projectDir.canonicalFile == wanted }
    def main = module == null ? null : sourceSetsOf(module)?.findByName('main')
    if (main == null) {
      def modules = projects.findAll { sourceSetsOf(it)?.findByName('main') != null }
      throw new GradleException("\${wanted} is no Java module of this build. Its Java modules are: " +
        (paths(modules*.projectDir).join(', ') ?: 'none'))
    }
    def test = module.sourceSets.getByName('test')
    def running = request.testClasses ? test : main
    def compilers = [main, running].unique().collect { module.tasks.getByName(it.compileJavaTaskName) }
    // The tests' libraries, without the need to compile the tests.
    def testLibraries = test.compileClasspath + module.configurations.getByName(test.runtimeClasspathConfigurationName)
    def libraries = main.compileClasspath + running.runtimeClasspath + testLibraries

    def tasks = module.tasks
    def task = tasks.respondsTo('register') ? tasks.register('${TASK}').get() : tasks.create('${TASK}')
    task.dependsOn(running.output, main.output, libraries)
    task.doLast {
      reported << [
        folder: folder,
        classes: paths((running.output + main.output).files),
        libraries: paths(libraries.files),
        runtime: paths(running.runtimeClasspath.files),
        calls: compilers.collect { [isTest: it != compilers[0], args: argumentsOf(it)] },
        target: buildFolderOf(module).absolutePath,
      ]
      if (reported.size() < request.folders.size()) return
      // What any other task read, such as the grammar of a generated parser.
      def read = build.taskGraph.allTasks.collectMany {
        // Newer versions may refuse a look at the configurations of another project, which hold no source anyway.
        try { it.inputs.files.files as List } catch (RuntimeException refusal) { [] }
      }
      new File(here, 'report.json').setText(JsonOutput.toJson([
        modules: reported.sort { request.folders.indexOf(it.folder) },
        jars: compiled.collect(jarOf),
        includedBuilds: paths(build.includedBuilds*.projectDir),
        inputs: paths(inputs) + paths(read).findAll { it.startsWith(build.rootProject.projectDir.absolutePath + File.separator) },
        outputs: paths(outputs),
      ]), 'UTF-8')
    }
  }
}
`;
