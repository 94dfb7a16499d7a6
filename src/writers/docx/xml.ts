import { ImportedXmlComponent, type XmlComponent } from "docx";

/** For the few things that the docx package has no class for. */
export function element(
  name: string,
  attributes?: Record<string, string | number>,
  ...children: (XmlComponent | string)[]
): XmlComponent {
  const component = new ImportedXmlComponent(name, attributes);
  for (const child of children) component.push(child);
  return component;
}

/** Word measures in twentieths of a point, which it calls DXA. */
export function twips(points: number): number {
  return Math.round(points * 20);
}
