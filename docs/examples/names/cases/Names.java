@interface Names {}
