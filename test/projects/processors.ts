/** The processors that are tested: their artifacts, and a pattern for the jars that sources compile against. */
export const PROCESSORS = {
  dagger: {
    artifacts: ['com.google.dagger:dagger-compiler:2.60.1'],
    api: /^(dagger-\d|javax\.inject|jakarta\.inject|jspecify)/,
  },
  mapstruct: {
    artifacts: ['org.mapstruct:mapstruct-processor:1.6.3', 'org.mapstruct:mapstruct:1.6.3'],
    api: /^mapstruct-\d/,
  },
  immutables: { artifacts: ['org.immutables:value:2.12.2'], api: /^value-/ },
  autoValue: {
    artifacts: [
      'com.google.auto.value:auto-value:1.11.1',
      'com.google.auto.value:auto-value-annotations:1.11.1',
    ],
    api: /^auto-value-annotations/,
  },
  lombok: { artifacts: ['org.projectlombok:lombok:1.18.48'], api: /^lombok/ },
  hibernate: {
    artifacts: ['org.hibernate.orm:hibernate-processor:7.4.17.Final'],
    api: /^(jakarta\.|hibernate-core)/,
  },
  spring: {
    artifacts: [
      'org.springframework.boot:spring-boot-configuration-processor:4.2.0',
      'org.springframework.boot:spring-boot:4.2.0',
    ],
    api: /^spring-(boot-\d|core|context)/,
  },
};
