import { gasCarrierFinding, outcome } from '../../../../test/support/gas-carrier.js';

it.each([
  ['vapour-pressure', { vapourPressure_MPa: 0.06999 }, 'pass'],
  ['vapour-pressure', { vapourPressure_MPa: 0.07 }, 'fail'],
  ['vapour-pressure', { vapourPressure_MPa: 0.07001 }, 'fail'],
  ['vapour-pressure', { vapourPressure_MPa: 0 }, 'pass'],
  ['vapour-pressure', {}, ['tanks.vapourPressure_MPa']],
  ['vapour-pressure', { use: 'gas-fuel' }, undefined],
  ['secondary-barrier', { cargoTemperature_degC: -10.01, secondaryBarrier: 'partial' }, 'fail'],
  ['secondary-barrier', { cargoTemperature_degC: -10.01, secondaryBarrier: 'complete' }, 'pass'],
  ['secondary-barrier', { cargoTemperature_degC: -10, secondaryBarrier: 'none' }, 'pass'],
  ['secondary-barrier', { cargoTemperature_degC: -9.99 }, 'pass'],
  ['secondary-barrier', { cargoTemperature_degC: -50 }, ['tanks.secondaryBarrier']],
  ['secondary-barrier', { secondaryBarrier: 'complete' }, ['tanks.cargoTemperature_degC']],
])('%s on %j gives %j', (rule, tank, expected) => {
  expect(outcome(gasCarrierFinding(`nk-n.${rule}`, { tanks: [{ id: 'T', use: 'cargo', ...tank }] }))).toEqual(expected);
});
