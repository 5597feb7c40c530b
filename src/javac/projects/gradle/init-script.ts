/** The task that the script adds. */
export const TASK = 'expectJavaPaths';

/** What the script reads from `request.json` beside it. */
export interface Request {
  readonly folder: string;
  readonly testClasses: boolean;
}

/** What the task writes to `report.json` beside the script. */
export interface Report {
  readonly classpath: string[];
  readonly runtimePath: string[];
  /** The processors that the module is itself compiled with. */
  readonly usedProcessors: string[];
  readonly inputs: string[];
  readonly outputs: string[];
}

/**
 * An init script, in the Groovy and the API that all of Gradle 4.4 to 9 have. It adds the task to the module in the
 * requested folder. Gradle also applies it to buildSrc and to included builds.
 */
export const INIT_SCRIPT = `
import groovy.json.JsonOutput
import groovy.json.JsonSlurper

def here = initscript.sourceFile.parentFile
def request = new JsonSlurper().parse(new File(here, 'request.json'), 'UTF-8')
def wanted = new File(request.folder).canonicalFile
def paths = { files -> files.collect { it.absolutePath } }
def sourceSetsOf = { project -> project.plugins.hasPlugin('java') ? project.sourceSets : null }
def buildFolderOf = { project -> project.layout.buildDirectory.get().asFile }

gradle.projectsEvaluated { build ->
  if (build.parent != null) return
  def projects = build.rootProject.allprojects
  def module = projects.find { it.projectDir.canonicalFile == wanted }
  def main = module == null ? null : sourceSetsOf(module)?.findByName('main')
  if (main == null) {
    def modules = projects.findAll { sourceSetsOf(it)?.findByName('main') != null }
    throw new GradleException("\${wanted} is no Java module of this build. Its Java modules are: " +
      (paths(modules*.projectDir).join(', ') ?: 'none'))
  }
  def test = module.sourceSets.getByName('test')
  def running = request.testClasses ? test : main
  // The tests' libraries, without the need to compile the tests.
  def classpath = running.output + main.output + main.compileClasspath + test.compileClasspath + running.runtimeClasspath
  def used = module.tasks.getByName(main.compileJavaTaskName).options.annotationProcessorPath ?: module.files()

  def tasks = module.tasks
  def task = tasks.respondsTo('register') ? tasks.register('${TASK}').get() : tasks.create('${TASK}')
  task.dependsOn(classpath, used)
  def inputs = [build.rootProject.file('buildSrc'), build.rootProject.file('gradle')] + build.includedBuilds*.projectDir
  def outputs = projects.collect(buildFolderOf)
  build.taskGraph.whenReady { graph ->
    projects.each { project ->
      inputs << project.buildFile << project.file('gradle.properties') << project.file('lombok.config')
      inputs.addAll(project.projectDir.listFiles()?.findAll { it.name ==~ /.+\\.gradle(\\.kts)?/ } ?: [])
      sourceSetsOf(project)?.each { set ->
        if (graph.allTasks.any { it.project == project && it.name == set.compileJavaTaskName }) {
          inputs.addAll(set.allSource.srcDirs + project.file('src/' + set.name))
        }
      }
    }
  }
  task.doLast {
    // What any other task read, such as the grammar of a generated parser.
    def read = build.taskGraph.allTasks.collectMany {
      // Newer versions may refuse a look at the configurations of another project, which hold no source anyway.
      try { it.inputs.files.files as List } catch (RuntimeException refusal) { [] }
    }
    new File(here, 'report.json').setText(JsonOutput.toJson([
      classpath: paths(classpath.files),
      runtimePath: paths(running.runtimeClasspath.files),
      usedProcessors: paths(used.files),
      inputs: paths(inputs) + paths(read).findAll { it.startsWith(build.rootProject.projectDir.absolutePath + File.separator) },
      outputs: paths(outputs),
    ]), 'UTF-8')
  }
}
`;
