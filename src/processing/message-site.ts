import { diagnosticSiteOf } from '../binder/positions.js';
import { programOf } from '../binder/program.js';
import type { Unit } from '../binder/unit.js';
import type { AnnotationMirror } from '../model/annotation/annotation-mirror.js';
import type { AnnotationValue } from '../model/annotation/annotation-value.js';
import { classOf, type Element } from '../model/element/element.js';
import { Flag } from '../model/flags.js';
import type { Site } from '../source/source-file.js';
import type { Declaration } from '../syntax/tree.js';

/** Where javac places a processor's message: at the value, else the annotation, else the element, if written out. */
export function messageSite(
  element: Element,
  annotation: AnnotationMirror | null,
  value: AnnotationValue | null,
): Site | null {
  const site = elementSite(element);
  if (!site || annotation?.info.origin !== 'EXPLICIT') return site;
  if (!isAmong(annotation.info.site, writtenAnnotations(element))) return site;
  const sitesOfValues = valuesWithin(annotation).map((written) => written.site);
  return value && isAmong(value.site, sitesOfValues) ? value.site : annotation.info.site;
}

/** javac 17 has no tree for a record component or an implicit method, and puts an implicit constructor at its class. */
function elementSite(element: Element): Site | null {
  const unit = programOf(element).unitOf(element);
  if (!unit) return null;
  if (element.kind === 'RECORD_COMPONENT')
    return element.universe.level.has('placesRecordComponents') ? element.info.site : null;
  const owner = element.kind === 'PARAMETER' ? element.getEnclosingElement()! : element;
  if (element.kind === 'ENUM_CONSTANT') return startOf(unit, element);
  if (element.kind === 'PARAMETER' && owner.has(Flag.COMPACT))
    return startOf(
      unit,
      classOf(owner)!
        .getRecordComponents()
        .find((component) => component.info.name === element.info.name)!,
    );
  if (unit.treeOf(owner) || owner.kind === 'FIELD') return diagnosticSiteOf(element);
  return owner.kind === 'CONSTRUCTOR' ? diagnosticSiteOf(owner.getEnclosingElement()) : null;
}

function startOf(unit: Unit, element: Element): Site {
  return unit.site((unit.treeOf(element) as Declaration).start);
}

function writtenAnnotations(element: Element): (Site | null)[] {
  return element
    .getAnnotationMirrors()
    .filter(({ info }) => info.origin === 'EXPLICIT')
    .flatMap((mirror) => [
      mirror.info.site,
      ...valuesWithin(mirror).map(({ content, site }) => (content.kind === 'ANNOTATION' ? site : null)),
    ]);
}

function valuesWithin(mirror: AnnotationMirror): AnnotationValue[] {
  const within = (value: AnnotationValue): AnnotationValue[] => {
    const { content } = value;
    if (content.kind === 'ARRAY') return [value, ...content.value.flatMap(within)];
    return content.kind === 'ANNOTATION' ? [value, ...valuesWithin(content.value)] : [value];
  };
  return [...mirror.getElementValues().values()].flatMap(within);
}

/** By place, since each round makes mirrors anew and a processor may keep an old one. */
function isAmong(site: Site | null, sites: readonly (Site | null)[]): boolean {
  return site !== null && sites.some((other) => other?.file === site.file && other.at === site.at);
}
