// Gives every property test the run's seed, which fast-check prints with a failure.
import fc from 'fast-check';

fc.configureGlobal({ seed: globalThis.PROPERTY_SEED });
