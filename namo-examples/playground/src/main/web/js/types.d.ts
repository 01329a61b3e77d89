// Scenes, in the form in which the library writes them, and what the engine answers.

export type Point = [x: number, y: number];
export type Pose = [x: number, y: number, heading: number];
export type Place = Point | Pose;
export type Box = [minX: number, minY: number, maxX: number, maxY: number];

export interface Shape {
  box?: Box;
  polygon?: Point[];
  holes?: Point[][];
}

export interface Wall extends Shape {
  id: string;
}

export interface Movable extends Shape {
  id: string;
  pose: Pose;
  mass: number;
  stuck?: boolean;
  target?: Place;
  targetRegion?: Shape;
}

/** What has goals: the scene if it has one robot, and else each robot of the team. */
export interface Goals {
  goal?: Place;
  goals?: Place[];
  goalRegions?: (Shape & { near?: Point | string; range?: number })[];
}

export interface Robot extends Shape, Goals {
  id?: string;
  start: Pose;
  radius?: number;
  drive: 'holonomic' | 'differential';
  contact?: string;
  actions?: string;
  reach: number;
  payload?: number;
  turningRadius?: number;
  reverse?: boolean;
  step?: number;
  diagonal?: boolean;
}

export type Prices = Partial<Record<'metre' | 'hold' | 'work' | 'radian' | 'reverse' | 'stop', number>>;
export type ZoneKey = 'terrain' | 'speedLimits' | 'keepClear' | 'keepOut' | 'vacate' | 'doors';

/** It is never changed in place. Keys that the page does not edit are carried along. */
export interface Scene extends Goals, Partial<Record<ZoneKey, Shape[]>> {
  bounds: Box;
  robot?: Robot;
  robots?: Robot[];
  via?: Place[];
  fixed?: Wall[];
  movable?: Movable[];
  prices?: Prices;
  objective?: string;
  interchangeable?: string[][];
  /** Digits, since a JavaScript number cannot hold 64 bits. */
  seed?: string;
}

/** All that one step of undo brings back. */
export interface Sketch {
  scene: Scene;
  /** A planner's name, or that of the crowd. */
  planner: string;
  /** The example that this is, until it is edited. */
  example?: string;
}

/** Something in a scene that can be selected. Its edits give a new scene. */
export interface Item {
  key: string;
  kind: 'wall' | 'movable' | 'target' | 'via' | 'goal' | 'player' | 'robot';
  name: string;
  pose: Pose;
  /** The outline and the holes, in the item's own frame. None for a marker or a disc. */
  rings: Point[][];
  turns: boolean;
  movable?: Movable;
  /** The index of the robot that it is, or belongs to. */
  robot?: number;
  radius?: number;
  placedAt(pose: Pose): Scene;
  removed?(): Scene;
}

export interface Step {
  times: number[];
  robot: Pose[];
  moved: { id: string; path: Pose[] }[];
}

export interface Plan {
  robots: Step[][];
  moved: string[];
  length?: number;
  work?: number;
  price?: number;
  flowtime?: number;
}

export interface Report {
  status: string;
  reason?: string;
  millis?: number;
  plan?: Plan;
}

export interface Layer {
  name: string;
  colour: number;
  rings: Point[][];
  lines: Point[][];
}

export interface ChaseFrame {
  chasers: Pose[];
  moved: [id: string, pose: Pose][];
  arrived: number;
  total: number;
}

/** The static methods of `Engine.java`. */
export interface EngineCalls {
  planners(): string[];
  read(json: string, name: string): string;
  java(json: string, planner: string): string;
  keyholes(json: string): Layer[];
  startPlanning(json: string, planner: string): true;
  advancePlanning(seconds: number): Report;
  startChase(json: string): true;
  advanceChase(seconds: number, playerX: number, playerY: number): ChaseFrame;
}

/** What is not where the scene has it, at some time of a plan or a chase. */
export interface Moment {
  /** By the items' keys. */
  poses: Map<string, Pose>;
  chasers: Pose[];
}

/** Something to play. */
export interface Timeline {
  /** In seconds. It grows while a chase goes on. */
  readonly duration: number;
  readonly complete: boolean;
  /** The seconds of it to show in each real one. */
  readonly rate: number;
  at(time: number): Moment;
  /** Asks for it to be known up to a time. */
  prepare?(time: number): void;
  /** Called in place of playing it again. */
  ended?(): void;
}

/** A drag, by a pointer or by the arrow keys. */
export interface Gesture {
  move(to: Point): void;
  end?(): void;
}
