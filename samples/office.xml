<?xml version="1.0" encoding="UTF-8"?>
<Project xmlns="http://schemas.microsoft.com/project">
  <Title>Office move</Title>
  <StartDate>2027-03-01T08:00:00</StartDate>
  <Tasks>
    <Task>
      <UID>1</UID><ID>1</ID><Name>Prepare</Name><OutlineLevel>1</OutlineLevel>
      <Start>2027-03-01T08:00:00</Start><Finish>2027-03-03T17:00:00</Finish><Duration>PT24H0M0S</Duration>
      <DurationFormat>7</DurationFormat><Summary>1</Summary>
    </Task>
    <Task>
      <UID>2</UID><ID>2</ID><Name>Survey the floor</Name><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-01T08:00:00</Start><Finish>2027-03-02T17:00:00</Finish><Duration>PT16H0M0S</Duration>
      <DurationFormat>7</DurationFormat>
    </Task>
    <Task>
      <UID>3</UID><ID>3</ID><Name>Order furniture</Name><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-03T08:00:00</Start><Finish>2027-03-03T17:00:00</Finish><Duration>PT8H0M0S</Duration>
      <DurationFormat>7</DurationFormat>
      <PredecessorLink><PredecessorUID>2</PredecessorUID><Type>1</Type></PredecessorLink>
    </Task>
    <Task>
      <UID>4</UID><ID>4</ID><Name>Fit out</Name><OutlineLevel>1</OutlineLevel>
      <Start>2027-03-03T08:00:00</Start><Finish>2027-03-16T17:00:00</Finish><Duration>PT80H0M0S</Duration>
      <DurationFormat>7</DurationFormat><Summary>1</Summary>
    </Task>
    <Task>
      <UID>5</UID><ID>5</ID><Name>Run power</Name><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-03T08:00:00</Start><Finish>2027-03-08T17:00:00</Finish><Duration>PT32H0M0S</Duration>
      <DurationFormat>7</DurationFormat>
      <PredecessorLink><PredecessorUID>2</PredecessorUID><Type>1</Type></PredecessorLink>
    </Task>
    <Task>
      <UID>6</UID><ID>6</ID><Name>Run network</Name><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-03T08:00:00</Start><Finish>2027-03-05T17:00:00</Finish><Duration>PT24H0M0S</Duration>
      <DurationFormat>7</DurationFormat>
      <PredecessorLink><PredecessorUID>2</PredecessorUID><Type>1</Type></PredecessorLink>
    </Task>
    <Task>
      <UID>7</UID><ID>7</ID><Name>Build partitions</Name><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-05T08:00:00</Start><Finish>2027-03-11T17:00:00</Finish><Duration>PT40H0M0S</Duration>
      <DurationFormat>7</DurationFormat>
      <PredecessorLink><PredecessorUID>5</PredecessorUID><Type>3</Type><LinkLag>9600</LinkLag></PredecessorLink>
    </Task>
    <Task>
      <UID>8</UID><ID>8</ID><Name>Paint</Name><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-12T08:00:00</Start><Finish>2027-03-16T17:00:00</Finish><Duration>PT24H0M0S</Duration>
      <DurationFormat>7</DurationFormat>
      <PredecessorLink><PredecessorUID>7</PredecessorUID><Type>1</Type></PredecessorLink>
    </Task>
    <Task>
      <UID>9</UID><ID>9</ID><Name>Set up the server room</Name><OutlineLevel>2</OutlineLevel>
      <Start>2027-03-08T08:00:00</Start><Finish>2027-03-10T17:00:00</Finish><Duration>PT24H0M0S</Duration>
      <DurationFormat>7</DurationFormat>
      <PredecessorLink><PredecessorUID>6</PredecessorUID><Type>1</Type></PredecessorLink>
    </Task>
    <Task>
      <UID>10</UID><ID>10</ID><Name>Assemble desks</Name><OutlineLevel>1</OutlineLevel>
      <Start>2027-03-11T08:00:00</Start><Finish>2027-03-12T17:00:00</Finish><Duration>PT16H0M0S</Duration>
      <DurationFormat>7</DurationFormat>
      <PredecessorLink><PredecessorUID>3</PredecessorUID><Type>1</Type><LinkLag>24000</LinkLag></PredecessorLink>
    </Task>
    <Task>
      <UID>11</UID><ID>11</ID><Name>Move in</Name><OutlineLevel>1</OutlineLevel>
      <Start>2027-03-17T08:00:00</Start><Finish>2027-03-17T17:00:00</Finish><Duration>PT8H0M0S</Duration>
      <DurationFormat>7</DurationFormat>
      <PredecessorLink><PredecessorUID>4</PredecessorUID><Type>1</Type></PredecessorLink>
      <PredecessorLink><PredecessorUID>10</PredecessorUID><Type>1</Type></PredecessorLink>
    </Task>
  </Tasks>
  <Resources>
    <Resource><UID>1</UID><ID>1</ID><Name>Manager</Name><Type>1</Type><MaxUnits>1</MaxUnits></Resource>
    <Resource><UID>2</UID><ID>2</ID><Name>Electrician</Name><Type>1</Type><MaxUnits>1</MaxUnits></Resource>
    <Resource><UID>3</UID><ID>3</ID><Name>Joiner</Name><Type>1</Type><MaxUnits>1</MaxUnits></Resource>
  </Resources>
  <Assignments>
    <Assignment><UID>1</UID><TaskUID>2</TaskUID><ResourceUID>1</ResourceUID><Units>1</Units></Assignment>
    <Assignment><UID>2</UID><TaskUID>3</TaskUID><ResourceUID>1</ResourceUID><Units>0.5</Units></Assignment>
    <Assignment><UID>3</UID><TaskUID>5</TaskUID><ResourceUID>2</ResourceUID><Units>1</Units></Assignment>
    <Assignment><UID>4</UID><TaskUID>6</TaskUID><ResourceUID>2</ResourceUID><Units>1</Units></Assignment>
    <Assignment><UID>5</UID><TaskUID>7</TaskUID><ResourceUID>3</ResourceUID><Units>1</Units></Assignment>
    <Assignment><UID>6</UID><TaskUID>8</TaskUID><ResourceUID>3</ResourceUID><Units>1</Units></Assignment>
    <Assignment><UID>7</UID><TaskUID>9</TaskUID><ResourceUID>2</ResourceUID><Units>1</Units></Assignment>
    <Assignment><UID>8</UID><TaskUID>9</TaskUID><ResourceUID>1</ResourceUID><Units>0.5</Units></Assignment>
    <Assignment><UID>9</UID><TaskUID>10</TaskUID><ResourceUID>3</ResourceUID><Units>1</Units></Assignment>
    <Assignment><UID>10</UID><TaskUID>11</TaskUID><ResourceUID>1</ResourceUID><Units>1</Units></Assignment>
  </Assignments>
</Project>
